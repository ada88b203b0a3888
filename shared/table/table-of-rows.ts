import { toNumber } from '../chart/read-rows.ts';
import { parseTime } from '../chart/time.ts';
import { isBlank } from '../json.ts';
import type { Column } from './read-column.ts';
import type { Row, Table } from './read-table.ts';

/** Finds the columns of rows that are already typed, such as those in a project. */
export function tableOfRows(rows: Row[]): Table {
  const names = new Set(rows.flatMap((row) => Object.keys(row)));
  const columns = [...names].map((name): Column => {
    const cells = rows.map((row) => row[name]).filter((cell) => !isBlank(cell));
    const most = (test: (cell: unknown) => boolean) => cells.filter(test).length * 2 > cells.length;

    if (most((cell) => toNumber(cell) !== null)) return { name, type: 'number' };
    return { name, type: most((cell) => parseTime(String(cell)) !== undefined) ? 'date' : 'text' };
  });
  return { columns, rows };
}
