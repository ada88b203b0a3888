import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '#shared/limits.ts';
import { read } from '../testing/read.ts';
import { type TestCell, workbook } from '../testing/workbook.ts';

const TOWNS = [
  ['Town', 'People'],
  ['Ayr', 1],
  ['Rye', 2],
];
const oneCell = (cell: TestCell, settings?: string) =>
  read(
    workbook(
      {
        Data: [
          ['a', 'b'],
          [1, cell],
        ],
      },
      { settings },
    ),
  );

test.each([
  ['#14', 45356, '2024-03-05', 'date'],
  ['#22', 45356.604166666664, '2024-03-05T14:30:00', 'date'],
  ['[$-409]mmm\\-yy;@', 45352, '2024-03-01', 'date'],
  ['h:mm AM/PM', 0.75, '18:00:00', 'text'],
  ['[h]:mm', 1.5, '36:00:00', 'text'],
  ['#10', 0.125, 0.125, '%'],
  ['0.0"%"', 12.5, 12.5, 'number'],
  ['#,##0.00\\ [$€-407]', 5.5, 5.5, 'EUR'],
  ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', 1.234, 1.234, 'USD'],
  ['[Red]0 "days"', 3, 3, 'number'],
  ['0.00E+00', 1500, 1500, 'number'],
  ['00000', 2134, '02134', 'text'],
  ['General', 0.30000000000000004, 0.3, 'number'],
])('a number in the format %s is what it shows', async (format, value, cell, type) =>
  expect(await oneCell({ value, format })).toMatchObject({ cells: [[1], [cell]], types: ['number', type] }),
);

test.each([
  [' t="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r></is>', 'R&D'],
  [' t="d"><v>2024-03-05T23:30:00</v>', '2024-03-05T23:30:00'],
  [' t="e"><f>1/0</f><v>#DIV/0!</v>', '#DIV/0!'],
  [' t="str"><f>A1</f><v>a &lt; b</v>', 'a < b'],
  ['><f>1+1</f><v>2</v>', 2],
  ['><v>12345678901234567891</v>', '12345678901234567891'],
])('reads the cell %s', async (xml, cell) => expect((await oneCell({ xml })).cells[1]).toEqual([cell]));

test('a Mac workbook counts its days from 1904', async () =>
  expect((await oneCell({ value: 43894, format: '#14' }, 'date1904="true"')).cells[1]).toEqual([
    '2024-03-05',
  ]));

test('a formula with no result is named', async () =>
  expect((await oneCell({ xml: '><f>A2*2</f><v></v>' })).warnings).toEqual([
    expect.stringContaining('“B2”'),
  ]));

test.each([
  ['no addresses', (xml: string) => xml.replace(/ r="\w+"/g, '')],
  ['prefixes', (xml: string) => xml.replace(/<(\/?)/g, '<$1x:')],
  ['indentation', (xml: string) => xml.replaceAll('><', '>\n  <')],
])('reads a sheet with %s', async (_, edit) =>
  expect((await read(workbook({ Data: TOWNS }, { edit }))).cells).toEqual([
    ['Ayr', 'Rye'],
    [1, 2],
  ]),
);

test('finds a table under a title and beside a margin, and fills merged labels', async () => {
  const rows = [['Report'], [], [null, 'Land', 'Town', 'n'], [null, 'UK', 'Ayr', 1], [null, null, 'Rye', 2]];
  const after = '<mergeCells><mergeCell ref="A1:D1"/><mergeCell ref="B4:B5"/></mergeCells>';
  expect(await read(workbook({ Data: rows }, { after }))).toMatchObject({
    headerRow: 3,
    cells: [
      ['UK', 'UK'],
      ['Ayr', 'Rye'],
      [1, 2],
    ],
  });
});

test('takes the first sheet that shows a table, or the one that is named', async () => {
  const start = [['Yearly report'], ['Author', 'Ann'], ['Status', 'Draft']];
  const file = workbook(
    { Start: start, Empty: [], Old: TOWNS, 'R&D': TOWNS, Rivers: [['River'], ['Tay']] },
    { hidden: ['Old'] },
  );

  expect(await read(file)).toMatchObject({
    sheet: 'R&D',
    sheets: ['Start', 'Empty', 'Old', 'R&D', 'Rivers'],
  });
  expect(await read(file, { sheet: 'rivers' })).toMatchObject({ rows: [{ River: 'Tay' }], warnings: [] });
  await expect(read(file, { sheet: 'Empty' })).rejects.toThrow('“Empty” is empty');
  await expect(read(file, { sheet: 'Nope' })).rejects.toThrow('no sheet “Nope”. Choose from “Start”');
});

test('refuses a workbook that unzips past the limit, whatever size it declares', async () => {
  const file = Buffer.from(workbook({ Data: TOWNS }, { after: ' '.repeat(LIMITS.fileBytes) }));
  await expect(read(file)).rejects.toThrow(/Unzipped.*the limit is 50 MB/);

  file.writeUInt32LE(1000, file.indexOf('PK\x01\x02') + 24);
  await expect(read(file)).rejects.toThrow('damaged');
});

test.each([
  ['cut off', workbook({ Data: TOWNS }).subarray(0, 400)],
  ['1,000 columns', workbook({ Data: TOWNS }, { edit: (xml) => xml.replace('B3', 'XFD3') })],
  ['“Data” is damaged', workbook({ Data: TOWNS }, { edit: (xml) => xml.slice(0, -40) })],
  ['a zip of “a.csv”', zipSync({ 'a.csv': Buffer.from('a,b') })],
  ['OpenDocument', zipSync({ 'content.xml': Buffer.from('<a/>') })],
])('refuses a file with the words %j', (cause, file) => expect(read(file)).rejects.toThrow(cause));
