import { expect, test } from 'vitest';
import { allRows, type DataTable } from './data-table.ts';
import { rowsMentioning } from './search.ts';

test.each([0, 1999, 2000, 4000])('finds row %i among thousands of different texts', (row) => {
  const texts = Array.from({ length: 4001 }, (_, at) => `É${at}x`);
  const table: DataTable = { columns: [{ name: 'a', type: 'text' }], cells: [texts], length: texts.length };
  expect([...rowsMentioning(table, `e${row}x`, allRows(table))]).toEqual([row]);
});
