import type { ReactNode } from 'react';
import type { StoredDataset, TableOptions } from '#shared/api/datasets.ts';
import { getAt } from '#shared/bindings/path.ts';
import { cn } from '#ui/cn.ts';
import { SelectField } from '#ui/select-field.tsx';
import { cellText } from './cell-text.ts';

type Setting = Omit<NonNullable<TableOptions['columns']>[number], 'name'>;

interface Props {
  stored: StoredDataset;
  disabled: boolean;
  onChange(column: string, setting: Setting): void;
}

const READINGS: Record<string, Setting> = {
  Text: { type: 'text' },
  Number: { type: 'number' },
  'Number, as 1,234.5': { type: 'number', decimal: '.' },
  'Number, as 1.234,5': { type: 'number', decimal: ',' },
  Date: { type: 'date' },
  'Date, day first': { type: 'date', dateOrder: 'day' },
  'Date, month first': { type: 'date', dateOrder: 'month' },
  'Date, year first': { type: 'date', dateOrder: 'year' },
  'Yes or no': { type: 'boolean' },
};
const OPTIONS = Object.keys(READINGS).map((label) => ({ value: label, label }));

/** The first rows, under a choice of type for each column. */
export function PreviewTable({ stored: { columns, firstRows, file }, disabled, onChange }: Props): ReactNode {
  function readingOf({ name, type }: (typeof columns)[number]): string {
    const own = file?.options.columns?.find((column) => column.name === name);
    const detail = type === 'number' ? own?.decimal : type === 'date' ? own?.dateOrder : undefined;
    const fits = (setting: Setting) =>
      setting.type === type && (setting.decimal ?? setting.dateOrder) === detail;
    return Object.entries(READINGS).find(([, setting]) => fits(setting))?.[0] ?? 'Text';
  }

  return (
    <div className="relative min-h-32 overflow-auto rounded-control border border-line">
      <fieldset disabled={disabled} className={cn(disabled && 'opacity-60')}>
        <table aria-label="First rows" className="w-full border-separate border-spacing-0 text-left">
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.name}
                  className="sticky top-0 min-w-32 max-w-56 border-line border-b bg-subtle p-2 font-normal"
                >
                  <span title={column.name} className="mb-1 block truncate font-semibold">
                    {column.name}
                    {column.unit && <span className="ml-1.5 font-normal text-muted">{column.unit}</span>}
                  </span>
                  <SelectField
                    hideLabel
                    label={`Type of ${column.name}`}
                    value={readingOf(column)}
                    options={OPTIONS}
                    onChange={(reading) =>
                      onChange(column.name, {
                        decimal: undefined,
                        dateOrder: undefined,
                        ...READINGS[reading],
                      })
                    }
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...firstRows.entries()].map(([at, row]) => (
              <tr key={at} className="even:bg-subtle">
                {columns.map(({ name, type, unit }) => {
                  const cell = getAt(row, [name]);
                  const isStray = type === 'number' && typeof cell === 'string';
                  return (
                    <td
                      key={name}
                      className={cn(
                        'max-w-56 truncate px-2 py-1',
                        type === 'number' && 'text-right tabular-nums',
                        isStray && 'text-warning',
                      )}
                    >
                      {cellText(cell, unit)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </fieldset>
    </div>
  );
}
