import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import type { Reading } from './read-column.ts';
import { readTable } from './read-table.ts';
import { tableOfRows } from './table-of-rows.ts';

function read(text: string, reading?: Reading) {
  const table = readTable(text, reading);
  if ('problem' in table) throw new Error(table.problem);
  return table;
}

const SALES = [
  { Month: 'Jan', Sales: 1200.5 },
  { Month: 'Feb', Sales: -30 },
];

test.each([
  ['tabs', 'Month\tSales\nJan\t1,200.50\nFeb\t(30)\n'],
  ['commas, a byte order mark and CRLF', '\uFEFFMonth,Sales\r\nJan,"1,200.5"\r\nFeb,-30\r\n'],
  ['semicolons and decimal commas', 'Month;Sales\nJan;1.200,5\nFeb;-30'],
  ['an empty last column', 'Month,Sales,\nJan,1200.5,\nFeb,-30,'],
])('reads cells with %s', (_, text) => expect(read(text).rows).toEqual(SALES));

test('leaves out a title and a total, and says so', () => {
  const table = read('Our year\nMonth\tSales\nJan\t1200.5\nFeb\t-30\nTotal\t1170.5');
  expect(table.rows).toEqual(SALES);
  expect(table.warnings).toEqual(['Left out as a title, note or total: “Our year”, “Total”.']);
});

test('finds a wide table under lines about its source', () => {
  const table = read('Source,Census\n\nUpdated,May\n\nTown,a,b,c,d\nAyr,1,2,3,4\nRye,5,6,7,8');
  expect(table.rows[0]).toEqual({ Town: 'Ayr', a: 1, b: 2, c: 3, d: 4 });
});

test('keeps the first row when there is no header', () => {
  expect(read('Jan\t1\nFeb\t2').rows[0]).toEqual({ 'Column 1': 'Jan', 'Column 2': 1 });
});

test('takes years as headings, and tells repeated headings apart', () => {
  const names = (text: string) => read(text).columns.map(({ name }) => name);
  expect(names('Region,2023,2024\nNorth,1,2\nSouth,3,4')).toEqual(['Region', '2023', '2024']);
  expect(names('a,a,__proto__\nx,1,2\ny,3,4')).toEqual(['a', 'a 2', '__proto__ 2']);
});

test('turns a row of labels over a row of values upright', () => {
  expect(read('Jan\tFeb\tMar\n1\t2\t3').rows.map(Object.values)).toEqual([
    ['Jan', 1],
    ['Feb', 2],
    ['Mar', 3],
  ]);
});

test('codes and bands stay text, while prices and dates get their type', () => {
  const { columns, rows, warnings } = read(
    'zip,age,price,day\n02134,19,$5,2024-01-01\n10001,20,$6,2024-01-02\n10002,21,$7,2024-01-03\n10003,22-64,$8,2024-01-04\n10004,65+,,2024-01-05',
  );
  expect(columns.map(({ type, unit }) => unit ?? type)).toEqual(['text', 'text', 'USD', 'date']);
  expect(tableOfRows(rows).columns.slice(2)).toMatchObject([{ type: 'number' }, { type: 'date' }]);
  expect(warnings).toEqual([]);
});

test('a cell that is not a number is kept, and named by line and column', () => {
  const table = read('Month,Sales\nJan,1\nFeb,12x\nMar,3');
  expect(table.rows[1]).toEqual({ Month: 'Feb', Sales: '12x' });
  expect(table.warnings).toEqual(['Line 3, “Sales”: “12x” is not a number.']);
});

test('dates that read both ways stay text until the user chooses', () => {
  const text = 'day,n\n1/2/2024,1\n1/3/2024,2';
  expect(read(text).doubts).toEqual([{ about: 'dateOrder', column: 'day', example: '1/2/2024' }]);
  expect(read(text).rows[0]?.day).toBe('1/2/2024');
  expect(read(text, { dateOrder: 'day' }).rows[0]?.day).toBe('2024-02-01');
});

test.each([
  ['one column', '1\n2\n3', 'at least two columns'],
  ['an open quote', 'a,b\nx,1\ny,"2\nz,3', 'Line 3 opens a quote'],
  ['an unquoted comma', 'a,b\nx,1,200\ny,3', 'Line 2 has 3 cells, but the first has 2'],
  ['too many rows', 'x,1\n'.repeat(LIMITS.typedRows + 1), `a chart holds ${LIMITS.typedRows}`],
])('refuses %s, with the reason', (_, text, reason) =>
  expect(readTable(text)).toEqual({ problem: expect.stringContaining(reason) }),
);
