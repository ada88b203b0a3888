import type { ReactNode } from 'react';
import type { Table } from '#shared/table/read-table.ts';
import { SelectField } from '#ui/select-field.tsx';
import { columnProps, columnsOf, groupedBy } from './prop-changes.ts';
import type { ChartEditor } from './use-chart-editor.ts';
import { ValueColumns } from './value-columns.tsx';

const TIME_UNITS = [
  { value: '', label: 'Not grouped' },
  { value: 'day', label: 'Day' },
  { value: 'week', label: 'Week' },
  { value: 'month', label: 'Month' },
  { value: 'quarter', label: 'Quarter' },
  { value: 'year', label: 'Year' },
] as const;

const AGGREGATES = [
  { value: '', label: 'Draw each row' },
  { value: 'sum', label: 'Sum' },
  { value: 'mean', label: 'Average' },
  { value: 'median', label: 'Median' },
  { value: 'min', label: 'Lowest' },
  { value: 'max', label: 'Highest' },
  { value: 'count', label: 'Count of rows' },
] as const;

/** Which columns of a table are drawn, and how their rows are combined. */
export function ColumnFields({ editor, table }: { editor: ChartEditor; table: Table }): ReactNode {
  const { props, arrange } = editor;
  const columns = columnsOf(props);
  const { x, y, series = '' } = columns;
  const { facet = '' } = props;
  const isHistogram = props.chart === 'histogram';
  const isPlot = isHistogram || props.chart === 'scatter';

  const all = table.columns.map(({ name }) => name);
  const ofType = (type: string) =>
    table.columns.filter((column) => column.type === type).map(({ name }) => name);
  const measures = [...new Set([...ofType('number').filter((name) => name !== x), ...y])];
  const groups = all.filter((name) => name !== x && !y.includes(name) && !ofType('date').includes(name));
  const isDated = ofType('date').includes(x);

  function chooseLabels(name: string) {
    const rest = { y: y.filter((other) => other !== name), series: (series !== name && series) || undefined };
    arrange({
      ...columnProps({ x: name, ...rest }),
      ...(!ofType('date').includes(name) && { timeUnit: undefined }),
    });
  }

  function chooseValues(next: string[]) {
    arrange({ ...columnProps({ ...columns, y: next }), ...(next.length === 0 && { aggregate: 'count' }) });
  }

  return (
    <div className="grid grid-cols-2 gap-x-2 gap-y-3">
      {measures.length > 0 && !isHistogram && (
        <ValueColumns names={measures} chosen={y} onChange={chooseValues} />
      )}
      <SelectField
        label={isHistogram ? 'Column' : isPlot ? 'X column' : 'Label column'}
        className={isHistogram ? 'col-span-2' : undefined}
        value={x}
        options={toOptions(
          isHistogram ? ofType('number') : all,
          x,
          !isPlot && y.length > 1 ? 'The value columns' : undefined,
        )}
        onChange={chooseLabels}
      />
      {!isHistogram && (
        <SelectField
          label="Combine rows"
          value={props.aggregate ?? (props.timeUnit || !x ? 'sum' : '')}
          options={AGGREGATES}
          onChange={(how) =>
            arrange(how ? { aggregate: how } : { aggregate: undefined, timeUnit: undefined })
          }
        />
      )}
      {(isDated || props.timeUnit) && (
        <SelectField
          label="Group dates by"
          className="col-span-2"
          value={props.timeUnit ?? ''}
          options={TIME_UNITS}
          onChange={(unit) =>
            arrange(
              props.dataset ? { timeUnit: unit || undefined } : groupedBy(props, table, unit || undefined),
            )
          }
        />
      )}
      {(groups.length > 0 || series || facet) && (
        <>
          <SelectField
            label="Split by"
            value={series}
            options={toOptions(groups, series, 'Nothing')}
            onChange={(name) => arrange({ series: name || undefined })}
          />
          <SelectField
            label="A chart for each"
            value={facet}
            options={toOptions(groups, facet, 'Just one')}
            onChange={(name) => arrange({ facet: name || undefined })}
          />
        </>
      )}
    </div>
  );
}

/** The one that is chosen is always among them, though it may be no column. */
function toOptions(names: string[], chosen: string, none?: string) {
  const values = new Set([...(none ? [''] : []), ...names, chosen]);
  return [...values].map((value) => ({ value, label: value || (none ?? 'None') }));
}
