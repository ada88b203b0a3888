import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';
import { readTableFile } from './table-file.ts';
import { read } from './testing/read.ts';

test.each([
  ['a PDF', Buffer.from('%PDF-1.7\n')],
  ['an image', Buffer.from('89504e470d0a1a0a', 'hex')],
  ['an old Excel', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['a password', Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')])],
  ['a compressed archive', gzipSync('a,b')],
  ['a web page', Buffer.from('<html><table></table></html>')],
  ['a binary file', Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 256))],
  ['empty', Buffer.from('\uFEFF \n')],
  ['the limit is 50 MB', Buffer.alloc(LIMITS.fileBytes + 1)],
  ['limit of 1,000 columns', Buffer.from('a,'.repeat(1001))],
  ['limit of 8,000,000 cells', Buffer.from(`${'a,'.repeat(999)}a\n${'1,2\n'.repeat(60_000)}`)],
])('refuses a file with the words %j', async (cause, bytes) => {
  const reading = readTableFile(bytes);
  await expect(reading).rejects.toThrow(cause);
  await expect(reading).rejects.toBeInstanceOf(InputError);
});

test.each([
  ['CSV', (rows: number) => `n,m\n${'1,2\n'.repeat(rows)}`],
  ['JSON Lines', (rows: number) => '{"n":1}\n'.repeat(rows)],
])('%s holds as many rows as the limit, with rising progress, and no more', async (_, file) => {
  const heard: number[] = [];
  const { table } = await readTableFile(Buffer.from(file(LIMITS.datasetRows)), {}, (done) =>
    heard.push(done),
  );

  expect(table.length).toBe(LIMITS.datasetRows);
  expect(heard).toEqual([...new Set(heard)].sort((a, b) => a - b));
  expect(heard.length).toBeGreaterThan(20);
  expect(heard.at(-1)).toBe(1);
  await expect(read(file(LIMITS.datasetRows + 1))).rejects.toThrow('limit of 500,000 rows');
});

test('a setting that nothing takes is not passed over', async () => {
  const { warnings } = await read('a,b\nx,1', { columns: [{ name: 'c', type: 'text' }] });
  expect(warnings).toEqual(['There is no column “c” to set. There are “a”, “b”.']);
  await expect(read('a,b\nx,1', { sheet: 'One' })).rejects.toThrow('has no sheets');
});
