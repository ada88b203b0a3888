import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

const readBack = (row: unknown[]) => Papa.parse(toCsv([row]), { delimiter: ',', newline: '\r\n' }).data[0];

test('starts with a byte order mark and ends each row with CRLF', () => {
  expect(
    toCsv([
      ['Café', -1.5],
      [null, true],
    ]),
  ).toBe('\uFEFFCafé,-1.5\r\n,true\r\n');
});

test('separators, quotes and line breaks survive a CSV reader', () => {
  const row = ['a,b', 'say "hi"', 'one\ntwo', 'a;b'];
  expect(readBack(row)).toEqual(row);
});

test.each(['=1+1', '+1', '-1+2', '@SUM(A1)', ' =1', '\tx', '\rx'])('%j is not a formula', (cell) => {
  expect(readBack([cell])).toEqual([`'${cell}`]);
});
