import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { readProjectFile } from './project-file.ts';

const columns = [{ name: 'rows', type: 'text' }];
const dataset = (id: string, rows: unknown[], more = {}) => ({ id, name: id, rows, columns, ...more });
const textOf = (...datasets: object[]) => JSON.stringify({ schemaVersion: 1, name: 'P', datasets }, null, 1);
const read = (file: string | Uint8Array) => readProjectFile(Buffer.from(file), '');

async function cellsOf(file: string | Uint8Array) {
  const { tables } = await read(file);
  return tables.map(({ rows }) => rows.flatMap((part) => JSON.parse(part)[0]));
}

test('rows come out whole and in order, across slices, whatever their texts hold', async () => {
  const texts = Array.from({ length: 20_000 }, (_, at) => `${at} "rows":[{é}],\\`);
  const file = textOf(
    dataset('none', []),
    dataset(
      'many',
      texts.map((rows) => ({ rows })),
    ),
    dataset('empty', [{}]),
  );

  expect(await cellsOf(file)).toEqual([[], texts, [null]]);
  expect((await read(file)).project.datasets.map(({ stored }) => stored?.length)).toEqual([0, 20_000, 1]);
});

test.each([
  ['UTF-8 with a BOM', (text: string) => `\uFEFF${text}`],
  ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text: string) => Buffer.from(text, 'utf16le').swap16()],
  ['a zip from Windows', (text: string) => zipSync({ 'server\\project.json': Buffer.from(text) })],
])('reads %s', async (_, save) => {
  expect(await cellsOf(save(textOf(dataset('a', [{ rows: 'Thé' }]))))).toEqual([['Thé']]);
});

const wide = Array.from({ length: LIMITS.datasetColumns }, (_, at) => ({ name: `c${at}`, type: 'text' }));

test.each([
  ['datasets[0].rows[1]: Expected an object', () => textOf(dataset('a', [{}, 1]))],
  ['datasets[0].rows[0].rows: Expected text', () => textOf(dataset('a', [{ rows: [] }]))],
  ['"other" is not among its columns', () => textOf(dataset('a', [{ other: 1 }]))],
  ['datasets[0].rows, from row 0 on, is not valid JSON', () => textOf(dataset('a', [7])).replace('7', '{a}')],
  ['at most 8,000,000 cells', () => textOf(dataset('a', Array(8001).fill({}), { columns: wide }))],
  ['over the limit of 4 MB', () => textOf(dataset('a', [{ rows: 'a'.repeat(CALL_LIMITS.rowBytes) }]))],
  ['the project is over the limit of 8 MB', () => `{"name":"${'a'.repeat(CALL_LIMITS.projectBodyBytes)}"}`],
])('says %s', async (words, make) => {
  await expect(read(make())).rejects.toThrow(words);
});
