import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { createFileStore } from './file-store.ts';

const ALL = { limit: 500, offset: 0 };

test("two stores on one folder see each other's writes, and lose none", async () => {
  const folder = scratchFolder();
  const stores = [createFileStore(folder, vi.fn()), createFileStore(folder, vi.fn())];
  const added = await Promise.all(Array.from({ length: 60 }, (_, n) => stores[n % 2].add('notes', { n })));
  await Promise.all(stores.map((store, n) => store.update('notes', added[0].id, { [`by${n}`]: 'é\n' })));
  await stores[1].delete('notes', added[1].id);

  for (const store of stores) {
    const { records, total } = await store.list('notes', ALL);
    expect(total).toBe(59);
    expect(records.find(({ id }) => id === added[0].id)?.values).toEqual({ n: 0, by0: 'é\n', by1: 'é\n' });
  }
});

test('half a line left by a crash costs no other record', async () => {
  const [folder, warn] = [scratchFolder(), vi.fn()];
  await createFileStore(folder, warn).add('notes', { n: 1 });
  appendFileSync(join(folder, 'notes.jsonl'), '{"id":"torn","crea');

  const store = createFileStore(folder, warn);
  await store.add('notes', { n: 2 });
  expect((await store.list('notes', ALL)).records.map(({ values }) => values.n)).toEqual([2, 1]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('torn'));
});

test('a file that an editor saved again reads the same', async () => {
  const folder = scratchFolder();
  const line = (id) => JSON.stringify({ id, createdAt: '2026-01-01T00:00:00Z', values: {} });
  writeFileSync(join(folder, 'notes.jsonl'), `\uFEFF${line('a')}\r\n\r\n${line('b')}`);
  expect((await createFileStore(folder, vi.fn()).list('notes', ALL)).total).toBe(2);
});

test('a folder that cannot be written says that nothing was stored', async () => {
  const blocked = join(scratchFolder(), 'file');
  writeFileSync(blocked, '');
  await expect(createFileStore(blocked, vi.fn()).add('notes', {})).rejects.toThrow(
    /Nothing was stored.*MCP_DATA_DIR.*DATABASE_URL/,
  );
});

test('a damaged stretch of a file is reported once, and the records around it are kept', async () => {
  const [folder, warn] = [scratchFolder(), vi.fn()];
  const line = (id) => JSON.stringify({ id, createdAt: '2026-01-01T00:00:00Z', values: {} });
  writeFileSync(join(folder, 'notes.jsonl'), `${line('a')}\n${'\0\u00ff\n'.repeat(50)}${line('b')}\n`);

  expect((await createFileStore(folder, warn).list('notes', ALL)).total).toBe(2);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Skipped 50 unreadable lines')]]);
});
