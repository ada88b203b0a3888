import { expect, test } from 'vitest';
import type { TableOptions } from '../api/datasets.ts';
import { typeColumns } from './type-columns.ts';

/** Each column is given as its cells with bars between them. */
function typed(columns: Record<string, string>, options: TableOptions = {}) {
  const raw = Object.entries(columns).map(([name, cells]) => ({ name, cells: cells.split('|') }));
  const placeOf = (row: number) => `Line ${row + 2}`;
  const { table, ...report } = typeColumns(
    { columns: raw, length: raw[0]?.cells.length ?? 0, placeOf },
    options,
  );
  return { ...report, values: table.cells[0], type: table.columns[0]?.unit ?? table.columns[0]?.type };
}

test.each([
  ['a', '1.234|2,5|NA|-|#N/A', 'number', [1234, 2.5, null, null, null]],
  ['a', '$1,200|($40)|$ -', 'USD', [1200, -40, null]],
  ['a', '12,- €|1.234,50 €', 'EUR', [12, 1234.5]],
  ['a', '7%|0|12.5 %', '%', [0.07, 0, 0.125]],
  ['a', '120 kr|1 300 kr', 'number', [120, 1300]],
  ['a', '5|70|2000000000000000', 'number', [5, 70, 2e15]],
  ['a', 'TRUE|false|', 'boolean', [true, false, null]],
  ['a', '03/04/2025|13/04/2025', 'date', ['2025-04-03', '2025-04-13']],
  ['a', '03/04/25|04/13/25', 'date', ['2025-03-04', '2025-04-13']],
  ['a', '25/03/24|28/03/24', 'date', ['2024-03-25', '2024-03-28']],
  ['a', '99/03/04|98/12/31', 'date', ['1999-03-04', '1998-12-31']],
  ['a', '03.04.2025|05.04.2025', 'date', ['2025-04-03', '2025-04-05']],
  ['a', '03.04.2025|04.13.2025', 'date', ['2025-03-04', '2025-04-13']],
  [
    'a',
    '5. März 2024|1er août 2024|2024年3月9日|05JAN2024',
    'date',
    ['2024-03-05', '2024-08-01', '2024-03-09', '2024-01-05'],
  ],
  ['a', '2024-03-05T23:30:00-08:00|2024-03-06', 'date', ['2024-03-05T23:30:00', '2024-03-06T00:00:00']],
  ['a', 'Nov-23|Dec-23|Jan-24', 'date', ['2023-11', '2023-12', '2024-01']],
  ['Due (MM/DD/YYYY)', '03/04/2025', 'date', ['2025-03-04']],
  ['order_date', '20240305|20241231', 'date', ['2024-03-05', '2024-12-31']],
  ['Population', '1735689600|1400000000', 'number', [1735689600, 1400000000]],
  ['Sales to date', '45356|30000', 'number', [45356, 30000]],
])('reads %s of %s as %s, without a word', (name, cells, type, values) =>
  expect(typed({ [name]: cells })).toEqual({ type, values, warnings: [], doubts: [] }),
);

test.each([
  ['zip', '10001|02134'],
  ['card', '4111111111111111|4012888888881881'],
  ['a', '1|2|9007199254740993'],
  ['orderId', '112233445566|112233445567'],
  ['a', '+4915112345678|+4915112345679'],
  ['a', 'DE|NA|FR'],
  ['Region', 'Europe|NA'],
  ['a', 'None|Some|Unknown|-'],
  ['a', '2009-10|2010-11|2011-12|2012-13'],
  ['a', '1.2.10|1.3.11'],
  ['a', 'yes|no'],
])('keeps %s of %s as it is written', (name, cells) =>
  expect(typed({ [name]: cells })).toEqual({
    type: 'text',
    values: cells.split('|'),
    warnings: [],
    doubts: [],
  }),
);

test.each([
  ['1|2|12x', [1, 2, '12x'], 'Line 4, “Date”: “12x” is not a number.'],
  ['2024-02-28|2024-02-30|2024-03-01', ['2024-02-28', '2024-02-30', '2024-03-01'], 'is not a date'],
  ['male|NA|NULL', ['male', null, null], '“NA”, “NULL”, read as missing'],
  ['$5|€6', [5, 6], 'mixes units'],
  ['1735689600|1735693200000', ['2025-01-01T00:00:00', '2025-01-01T01:00:00'], 'Unix time'],
  ['45356|45357', ['2024-03-05', '2024-03-06'], 'Excel’s count of days'],
  [
    '2024-03-05 01:00Z|2024-03-05 01:00+02:00',
    ['2024-03-05T01:00:00', '2024-03-05T01:00:00'],
    'mixes time zones',
  ],
])('warns of %s', (cells, values, warning) =>
  expect(typed({ Date: cells })).toMatchObject({ values, warnings: [expect.stringContaining(warning)] }),
);

test('dates that read both ways stay text, with a question that names the column', () =>
  expect(typed({ Due: '01/01/2025|03/04/2025' })).toMatchObject({
    type: 'text',
    doubts: [
      {
        column: 'Due',
        about: 'dateOrder',
        question: expect.stringContaining('“03/04/2025” in “Due”'),
        choices: [
          { value: 'day', label: '3 Apr 2025 (day first)' },
          { value: 'month', label: '4 Mar 2025 (month first)' },
        ],
      },
    ],
  }));

test.each([
  ['03/04/05', ['day', 'month', 'year']],
  ['24/03/05|24/03/28', ['day', 'year']],
  ['13/01/2024|01/13/2024|01/02/2024', ['day', 'month']],
])('asks about %s', (cells, orders) => {
  const { type, doubts } = typed({ a: cells });
  expect([type, doubts[0]?.assumed, doubts[0]?.choices.map(({ value }) => value)]).toEqual([
    'text',
    undefined,
    orders,
  ]);
});

test('a number that reads both ways is assumed, and asked about', () =>
  expect(typed({ a: '1,234|5' })).toMatchObject({
    values: [1234, 5],
    doubts: [{ about: 'decimal', assumed: '.' }],
  }));

test('one telling cell at the very end settles a long column', () =>
  expect(typed({ a: `${'1.234|'.repeat(5000)}0,5` }).values?.[0]).toBe(1234));

test('other columns settle a doubt, unless they disagree', () => {
  expect(typed({ a: '03/04/2025', b: '04/13/2025' })).toMatchObject({ values: ['2025-03-04'], doubts: [] });
  expect(typed({ a: '1.234', b: '2,5' })).toMatchObject({ values: [1234], doubts: [] });
  expect(typed({ a: '03/04/2025', b: '04/13/2025', c: '13/04/2025' }).doubts).toHaveLength(1);
});

test('a setting for the file settles what is open, and one for a column wins over it', () => {
  const columns = [{ name: 'a', dateOrder: 'year' } as const];
  expect(typed({ a: '03/04/05' }, { dateOrder: 'day' })).toMatchObject({
    values: ['2005-04-03'],
    doubts: [],
  });
  expect(typed({ a: '03/04/05' }, { dateOrder: 'day', columns })).toMatchObject({
    values: ['2003-04-05'],
    doubts: [],
  });
  expect(typed({ a: '1,234' }, { decimal: ',' })).toMatchObject({ values: [1.234], doubts: [] });
});

test.each([
  ['text', '1.50|NA|', ['1.50', 'NA', null]],
  ['number', '007|x|y', [7, 'x', 'y']],
  ['boolean', 'Yes|0|maybe', [true, false, 'maybe']],
  ['date', '2024|1709596800|Mar-24', ['2024-01-01', '2024-03-05', '2024-03']],
] as const)('a column can be set to %s', (type, cells, values) =>
  expect(typed({ a: cells }, { columns: [{ name: 'a', type }] })).toMatchObject({ type, values }),
);
