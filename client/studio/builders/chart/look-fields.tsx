import {
  ChartArea,
  ChartColumn,
  ChartLine,
  ChartNoAxesColumn,
  ChartPie,
  ChartScatter,
  Donut,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { isRound } from '#shared/chart/chart-query.ts';
import { Segmented } from '#ui/segmented.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';
import { CountField } from './count-field.tsx';
import type { ChartEditor } from './use-chart-editor.ts';

const KINDS = [
  { value: 'bar', label: 'Bar', icon: ChartColumn },
  { value: 'line', label: 'Line', icon: ChartLine },
  { value: 'area', label: 'Area', icon: ChartArea },
  { value: 'pie', label: 'Pie', icon: ChartPie },
  { value: 'donut', label: 'Donut', icon: Donut },
  { value: 'scatter', label: 'Scatter', icon: ChartScatter },
  { value: 'histogram', label: 'Histogram', icon: ChartNoAxesColumn },
] as const;

const DIRECTIONS = [
  { value: 'auto', label: 'Best fit' },
  { value: 'upright', label: 'Upright' },
  { value: 'horizontal', label: 'Horizontal' },
] as const;

const FORMATS = [
  { value: 'number', label: 'Number' },
  { value: 'compact', label: 'Compact (1.2K)' },
  { value: 'currency', label: 'Currency' },
  { value: 'percent', label: 'Percent' },
] as const;

/** The kind of chart, which way its bars point, and whether its series are stacked. */
export function KindFields({ editor: { props, set, chooseKind } }: { editor: ChartEditor }): ReactNode {
  const hasSeries = Boolean(props.series) || (Array.isArray(props.y) && Boolean(props.x));
  const direction = props.horizontal ? 'horizontal' : 'upright';
  return (
    <div className="flex flex-col gap-1.5">
      <Segmented
        label="Chart type"
        value={props.chart}
        options={KINDS}
        className="flex-wrap *:basis-1/5"
        onChange={chooseKind}
      />
      {props.chart === 'bar' && (
        <Segmented
          label="Bar direction"
          value={props.horizontal === undefined ? 'auto' : direction}
          options={DIRECTIONS}
          onChange={(next) => set({ horizontal: next === 'auto' ? undefined : next === 'horizontal' })}
        />
      )}
      {hasSeries && (props.chart === 'bar' || props.chart === 'area') && (
        <Switch
          label="Stack the series"
          checked={Boolean(props.stacked)}
          onChange={(on) => set({ stacked: on || undefined })}
        />
      )}
    </div>
  );
}

/** Axis titles and the way that numbers are written. */
export function AxisFields({ editor: { props, set } }: { editor: ChartEditor }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-x-2 gap-y-3">
      {!isRound(props.chart) && (
        <>
          <TextField
            label="Label axis"
            placeholder="No name"
            value={props.xTitle ?? ''}
            onChange={(text) => set({ xTitle: text || undefined })}
          />
          <TextField
            label="Value axis"
            placeholder="No name"
            value={props.yTitle ?? ''}
            onChange={(text) => set({ yTitle: text || undefined })}
          />
        </>
      )}
      <SelectField
        label="Number format"
        hint={props.format === 'percent' && '0.25 shows as 25%.'}
        value={props.format ?? 'number'}
        options={FORMATS}
        onChange={(format) => set({ format })}
      />
      <CountField
        label="Decimal places"
        placeholder="As needed"
        range={[0, 8]}
        value={props.decimals}
        onChange={(decimals) => set({ decimals })}
      />
      {props.format === 'currency' && (
        <TextField
          label="Currency"
          placeholder="USD"
          value={props.currency ?? ''}
          onChange={(text) =>
            /^([a-z]{3})?$/i.test(text)
              ? set({ currency: text.toUpperCase() || undefined })
              : 'Use a code such as EUR.'
          }
        />
      )}
    </div>
  );
}
