import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { openDatabase } from './database.ts';
import { createProjectStore } from './project-store.ts';
import { sqliteFile } from './sqlite-file.ts';
import { createVersionStore } from './version-store.ts';

const PAGE = 4096;
const DAMAGED = 'The database is damaged.';
const project = contactProject();

async function open(folder: string) {
  const warn = vi.fn();
  const db = await openDatabase(folder, warn);
  onTestFinished(() => db.destroy());
  return { warn, projects: createProjectStore(db), versions: createVersionStore(db) };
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

test('bytes that have changed inside a project are called damage too', async () => {
  const { folder, damage } = await saved();
  damage((bytes) => Buffer.from(bytes.toString('latin1').replaceAll('"views":', '\x07views":'), 'latin1'));
  await expect((await open(folder)).projects.get('a')).rejects.toThrow(DAMAGED);
});

test('a save into a database that has been deleted is not acknowledged', async () => {
  const { projects, file } = await saved();
  rmSync(file);
  await expect(projects.save({ id: 'a', revision: 1, project })).rejects.toThrow('moved or deleted');
});
