import type { ReactNode } from 'react';
import { isRound } from '#shared/chart/chart-query.ts';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { CountField } from './count-field.tsx';
import type { ChartEditor } from './use-chart-editor.ts';

const SORTS = [
  { value: '', label: 'As they come' },
  { value: 'label', label: 'By label' },
  { value: 'value', label: 'Highest first' },
  { value: 'valueAscending', label: 'Lowest first' },
] as const;

/** Which categories are drawn and in what order, or how many bars a histogram has. */
export function OrderFields({ editor: { props, set } }: { editor: ChartEditor }): ReactNode {
  const { chart, sort, top, other = true } = props;
  if (chart === 'histogram')
    return (
      <CountField
        label="Bars, about"
        placeholder="Best fit"
        range={[2, 100]}
        value={props.bins}
        onChange={(bins) => set({ bins })}
      />
    );
  if (chart !== 'bar' && !isRound(chart) && !sort && !top) return null;

  return (
    <div className="grid grid-cols-2 gap-x-2 gap-y-3">
      <SelectField
        label="Sort"
        value={sort ?? ''}
        options={SORTS}
        onChange={(next) => set({ sort: next || undefined })}
      />
      <CountField
        label={sort === 'valueAscending' ? 'Keep the lowest' : 'Keep the highest'}
        placeholder="All"
        range={[1, 100]}
        value={top}
        onChange={(next) => set({ top: next })}
      />
      {top && (
        <div className="col-span-2">
          <Switch
            label="Combine the rest as “Other”"
            checked={other}
            onChange={(on) => set({ other: on ? undefined : false })}
          />
        </div>
      )}
    </div>
  );
}
