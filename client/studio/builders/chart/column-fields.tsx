import type { ReactNode } from 'react';
import type { Table } from '#shared/table/read-table.ts';
import { SelectField } from '#ui/select-field.tsx';
import { columnProps, columnsOf, groupedBy } from './prop-changes.ts';
import type { ChartEditor } from './use-chart-editor.ts';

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

  const all = table.columns.map(({ name }) => name);
  const ofType = (type: string) =>
    table.columns.filter((column) => column.type === type).map(({ name }) => name);
  const measures = [...new Set([...ofType('number').filter((name) => name !== x), ...y])];
  const groups = [...new Set([...ofType('text').filter((name) => name !== x), series])].filter(Boolean);
  const isDated = ofType('date').includes(x);

  function chooseLabels(name: string) {
    const rest = { y: y.filter((other) => other !== name), series: (series !== name && series) || undefined };
    arrange({
      ...columnProps({ x: name, ...rest }),
      ...(!ofType('date').includes(name) && { timeUnit: undefined }),
    });
  }

  function toggle(name: string) {
    const next = measures.filter((other) => y.includes(other) !== (other === name));
    arrange({ ...columnProps({ ...columns, y: next }), ...(next.length === 0 && { aggregate: 'count' }) });
  }

  return (
    <div className="grid grid-cols-2 gap-x-2 gap-y-3">
      {measures.length > 0 && (
        <fieldset className="col-span-2 min-w-0">
          <legend className="mb-1 font-medium text-muted text-xs">Value columns</legend>
          <div className="flex max-h-40 flex-wrap gap-1.5 overflow-y-auto">
            {measures.map((name) => (
              <label
                key={name}
                className="flex h-7 max-w-full cursor-pointer items-center gap-1.5 rounded-control border border-edge bg-surface px-2 has-checked:border-accent has-checked:bg-accent/8"
              >
                <input
                  type="checkbox"
                  className="accent-accent"
                  checked={y.includes(name)}
                  onChange={() => toggle(name)}
                />
                <span className="truncate">{name}</span>
              </label>
            ))}
          </div>
        </fieldset>
      )}
      <SelectField
        label="Label column"
        value={x}
        options={toOptions([...new Set([...all, x])])}
        onChange={chooseLabels}
      />
      <SelectField
        label="Combine rows"
        value={props.aggregate ?? (props.timeUnit ? 'sum' : '')}
        options={AGGREGATES}
        onChange={(how) => arrange(how ? { aggregate: how } : { aggregate: undefined, timeUnit: undefined })}
      />
      {(isDated || props.timeUnit) && (
        <SelectField
          label="Group dates by"
          value={props.timeUnit ?? ''}
          options={TIME_UNITS}
          onChange={(unit) => arrange(groupedBy(props, table, unit || undefined))}
        />
      )}
      {groups.length > 0 && (
        <SelectField
          label="Split by"
          value={series}
          options={[{ value: '', label: 'Nothing' }, ...toOptions(groups)]}
          onChange={(name) => arrange({ series: name || undefined })}
        />
      )}
    </div>
  );
}

function toOptions(names: string[]) {
  return names.map((name) => ({ value: name, label: name }));
}
