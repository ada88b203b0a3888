import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { openDatabase } from './database.ts';
import { createProjectStore } from './project-store.ts';
import { createRecordStore } from './record-store.ts';
import { sqliteFile } from './sqlite-file.ts';
import { createVersionStore } from './version-store.ts';

const PAGE = 4096;
const DAMAGED = 'The database is damaged.';
const project = contactProject();

async function open(folder: string) {
  const warn = vi.fn();
  const db = await openDatabase(folder, warn);
  onTestFinished(() => db.destroy());
  return {
    warn,
    projects: createProjectStore(db),
    versions: createVersionStore(db),
    records: createRecordStore(db, 'a'),
  };
}

/** An open database with a project, and a version of it that is the only thing named "Earlier". */
async function saved() {
  const folder = scratchFolder();
  const stores = await open(folder);
  await stores.projects.save({ id: 'a', revision: 0, project });
  await stores.versions.add('a', 'Earlier', project);
  const file = sqliteFile(folder);

  /** Gives a check that nothing has touched the folder since. */
  function damage(change: (bytes: Buffer) => Buffer) {
    const damaged = change(readFileSync(file));
    writeFileSync(file, damaged);
    return () =>
      expect([readdirSync(folder), readFileSync(file).equals(damaged)]).toEqual([['studio.db'], true]);
  }
  return { ...stores, folder, file, damage };
}

function spoilVersions(bytes: Buffer): Buffer {
  const start = Math.floor(bytes.indexOf('Earlier') / PAGE) * PAGE;
  // The header's count of changes, without which an open connection would go on reading its cache.
  bytes.writeUInt32BE(9999, 24);
  return bytes.fill(7, start, start + PAGE);
}

test.each<[string, (bytes: Buffer) => Buffer]>([
  ['is something else', () => Buffer.from('not a database '.repeat(100))],
  ['was cut to nothing', (bytes) => bytes.subarray(0, 0)],
  ['was cut to one byte', (bytes) => bytes.subarray(0, 1)],
  ['was cut in half', (bytes) => bytes.subarray(0, bytes.length / 2)],
])('a database that %s is refused, and left as it was', async (_, change) => {
  const { folder, file, damage } = await saved();
  const expectUntouched = damage(change);

  await expect(openDatabase(folder)).rejects.toThrow(
    `Cannot open ${file}. ${DAMAGED} Nothing in it was changed.`,
  );
  expectUntouched();
});

test('one with a damaged page opens with a warning, gives what is whole, and is never written', async () => {
  const { folder, damage } = await saved();
  const expectUntouched = damage(spoilVersions);
  const { warn, projects, versions } = await open(folder);

  expect(warn.mock.calls).toEqual([[expect.stringContaining(`nothing can be saved. ${DAMAGED}`)]]);
  await expect(projects.save({ id: 'a', revision: 1, project })).rejects.toThrow(DAMAGED);
  await expect(versions.list('a')).rejects.toThrow(DAMAGED);
  expect((await projects.get('a'))?.project).toEqual(project);
  expectUntouched();
});

test('damage that is met while running stops every later write', async () => {
  const { projects, versions, damage } = await saved();
  const expectUntouched = damage(spoilVersions);

  await expect(versions.list('a')).rejects.toThrow(DAMAGED);
  await expect(projects.save({ id: 'b', revision: 0, project })).rejects.toThrow(DAMAGED);
  expectUntouched();
});

const replaced = (text: string, by: string) => (bytes: Buffer) =>
  Buffer.from(bytes.toString('latin1').replaceAll(text, by), 'latin1');

test.each([
  ['no JSON', '\x07views":', DAMAGED],
  ['no UTF-8', '"vi\xe5ws":', DAMAGED],
  ['no project', '"viewz":', 'A saved project cannot be read: Unrecognized key: "viewz".'],
])('a changed byte that leaves %s is named, and other projects are still saved', async (_, by, message) => {
  const { folder, damage } = await saved();
  damage(replaced('"views":', by));
  const { projects } = await open(folder);

  await expect(projects.get('a')).rejects.toThrow(message);
  await projects.save({ id: 'b', revision: 0, project });
  expect((await projects.get('b'))?.project).toEqual(project);
});

test.each(['"Spoilt\x07', '"Spo\xe9lt"'])('so is one in a record: %j', async (by) => {
  const { folder, damage, records } = await saved();
  const { id } = await records.add('notes', { text: 'Spoilt' });
  damage(replaced('"Spoilt"', by));
  const reopened = (await open(folder)).records;

  await expect(reopened.list('notes', { limit: 1, offset: 0 })).rejects.toThrow(DAMAGED);
  await expect(reopened.update('notes', id, { text: 'New' })).rejects.toThrow(DAMAGED);
  expect(await reopened.delete('notes', id)).toBe(true);
});

test('and one in the list of migrations', async () => {
  const { folder, damage } = await saved();
  damage(replaced('001-projects2', '001-projectsX'));
  await expect(openDatabase(folder)).rejects.toThrow(DAMAGED);
});

test("and one in a column's name, after which nothing is written", async () => {
  const { folder, damage } = await saved();
  const expectUntouched = damage(replaced('"summary" text', '"summarx" text'));
  const { projects, versions } = await open(folder);

  await expect(projects.list('kept')).rejects.toThrow(DAMAGED);
  await expect(versions.add('a', 'Later', project)).rejects.toThrow(DAMAGED);
  expectUntouched();
});

test('a save into a database that has been deleted is not acknowledged', async () => {
  const { projects, file } = await saved();
  rmSync(file);
  await expect(projects.save({ id: 'a', revision: 1, project })).rejects.toThrow('moved or deleted');
});
