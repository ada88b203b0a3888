import { readdirSync } from 'node:fs';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { hasPostgres, startPostgres } from '../../testing/real-services.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { lazy } from '../lazy.ts';
import { createLogger } from '../run/log.ts';
import { addTool } from '../testing/engine-of.ts';
import { createFileStore } from './file-store.ts';
import { moveRecords, openRecords } from './open-records.ts';
import { createPostgresStore } from './postgres-store.ts';
import { EVERY_RECORD } from './store.ts';

const project = applyEdits(emptyProject(), [
  addTool('add', { type: 'collection', collection: 'a', operation: 'add' }),
]);

describe.runIf(hasPostgres)('collections in PostgreSQL', () => {
  const cluster = lazy(startPostgres);
  afterAll(async () => (await cluster()).remove());

  function open(url: string, namespace = 'one', report = vi.fn()) {
    const store = createPostgresStore({ url, namespace }, report);
    onTestFinished(store.close);
    return store;
  }

  it('lets instances start together on an empty database, and keeps servers apart', async () => {
    const url = await (await cluster()).newDatabase();
    const instances = Array.from({ length: 6 }, () => open(url));
    const [{ id }] = await Promise.all(instances.map((store, n) => store.add('a', { n })));
    await Promise.all(instances.map((store, n) => store.update('a', id, { [`by${n}`]: n })));

    const { records, total } = await instances[0].list('a', EVERY_RECORD);
    expect([total, Object.keys(records.find((each) => each.id === id).values).length]).toEqual([6, 7]);
    const other = open(url, 'other');
    expect([(await other.list('a', EVERY_RECORD)).total, await other.delete('a', id)]).toEqual([0, false]);
  });

  it('fails clearly while the database is down, from the start or later, and recovers', async () => {
    const service = await cluster();
    const [url, report] = [await service.newDatabase(), vi.fn()];
    const [early, late] = [open(url), open(url, 'one', report)];
    await early.add('a', {});

    await service.stop();
    await expect(early.add('a', {})).rejects.toThrow(/^The database (cannot be reached|stopped answering)/);
    await expect(late.add('a', {})).rejects.toThrow('cannot be reached, so nothing was read or stored');
    expect(report).toHaveBeenCalledWith(expect.stringContaining('ECONNREFUSED'));

    await service.start();
    await late.add('a', {});
    expect((await early.list('a', EVERY_RECORD)).total).toBe(2);
  });

  it('moves files over once, in order, with their ids and changes', async () => {
    const [folder, write] = [scratchFolder(), vi.fn()];
    const files = createFileStore(folder, vi.fn());
    const ids = [];
    for (const n of [1, 2, 3]) ids.push((await files.add('a', { n })).id);
    await files.update('a', ids[0], { done: true });
    await files.delete('a', ids[1]);
    const before = await files.list('a', EVERY_RECORD);

    const env = { DATABASE_URL: await (await cluster()).newDatabase() };
    const options = { project, env, folder, log: createLogger({}, write) };
    const records = await openRecords(options);
    onTestFinished(records.close);
    expect(write).toHaveBeenCalledWith(expect.stringContaining('--move-records'));

    await moveRecords(options);
    await moveRecords(options);
    expect(await records.collections.list('a', EVERY_RECORD)).toEqual(before);
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^a\.jsonl\.moved-/)]);
  });
});

it('a DATABASE_URL of another kind is refused without being repeated, unless files are asked for', async () => {
  const env = { DATABASE_URL: 'mysql://user:password@127.0.0.1/db' };
  const options = { project, folder: scratchFolder(), log: createLogger({}, vi.fn()) };
  await expect(openRecords({ ...options, env })).rejects.toThrow(/^(?!.*password).*MCP_STORE=files/);
  expect((await openRecords({ ...options, env: { ...env, MCP_STORE: 'files' } })).place).toBe(options.folder);
});
