import { quoted } from '#shared/chart/read-rows.ts';
import { columnNames, tidyHeading } from '#shared/table/find-header.ts';
import type { RawCell } from '#shared/table/raw-cell.ts';
import type { RawFile } from './raw-file.ts';

/** Gives columns their headings, made distinct. A column with neither a heading nor a value is left out. */
export function nameColumns(header: string[], cells: RawCell[][]): Pick<RawFile, 'columns' | 'warnings'> {
  const columns = columnNames(header, cells.length)
    .map((name, index) => ({ name, heading: tidyHeading(header[index] ?? ''), cells: cells[index] ?? [] }))
    .filter(({ heading, cells }) => heading || cells.some((cell) => cell !== ''));

  const renamed = columns.filter(({ name, heading }) => name !== heading).map(({ name }) => name);
  const warning = `Named here, since the heading is empty, repeated or reserved: ${quoted(renamed)}.`;
  return {
    columns: columns.map(({ name, cells }) => ({ name, cells })),
    warnings: header.length > 0 && renamed.length > 0 ? [warning] : [],
  };
}
