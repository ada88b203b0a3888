// One suite for both databases. Those of collections and of the scratch stores run on both too.
import { describe, expect, it } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { tableOfRecords } from '#shared/query/data-table.ts';
import { createApprovalStore } from './approval-store.ts';
import { createDatasetStore } from './dataset-store.ts';
import { liveAccessOf } from './live-access.ts';
import { ownedDatasets } from './owned-datasets.ts';
import { packTable } from './pack-table.ts';
import { createProjectStore } from './project-store.ts';
import { createRecordStore } from './record-store.ts';
import { databases } from './testing/databases.ts';
import { createVersionStore } from './version-store.ts';

const AWKWARD = "a\0b \ud800 é😀 ' --";
const project = emptyProject(AWKWARD);
const columns = [{ name: 'a', type: 'text' as const }];
const packed = (text: string) => packTable(tableOfRecords([{ a: text }], columns), { columns });

describe.each(databases())('%s', (_name, open) => {
  it('takes one of several saves from one revision, and gives its text back', async () => {
    const projects = createProjectStore(await open());
    for (const revision of [0, 1]) {
      const saves = await Promise.all([1, 2, 3].map(() => projects.save({ id: 'p', revision, project })));
      expect(saves.filter(Boolean)).toHaveLength(1);
    }
    expect(await projects.get('p')).toMatchObject({ revision: 2, project });
    expect(await projects.list('kept')).toMatchObject([{ id: 'p', name: AWKWARD }]);
  });

  it('hides a deleted project until it is purged, with all that is its own', async () => {
    const db = await open();
    const [projects, versions, records] = [
      createProjectStore(db),
      createVersionStore(db),
      createRecordStore(db, 'p'),
    ];
    await projects.save({ id: 'p', revision: 0, project });
    const { id } = await versions.add('p', AWKWARD, project);
    await records.add('a', {});

    await projects.setDeleted('p', true);
    expect([await projects.get('p'), await liveAccessOf(db, 'p')]).toEqual([undefined, undefined]);
    expect(await versions.get('p', id)).toMatchObject({ name: AWKWARD, project });
    await projects.purge('p');
    expect([await versions.list('p'), await records.collections()]).toEqual([[], []]);
  });

  it("keeps a workspace's projects and datasets from another", async () => {
    const db = await open();
    const [mine, theirs] = ['a', 'b'].map((workspace) => createProjectStore(db, workspace));
    await mine.save({ id: 'p', revision: 0, project });
    await theirs.setLiveKey('p', 'hash');

    const attempts = [
      theirs.get('p'),
      theirs.revisionOf('p'),
      ...[0, 1].map((revision) => theirs.save({ id: 'p', revision, project })),
      theirs.setDeleted('p', true),
      theirs.purge('p'),
    ];
    expect((await Promise.all(attempts)).filter(Boolean)).toEqual([]);
    expect(await liveAccessOf(db, 'p')).toEqual({ workspace: 'a', revision: 1 });

    const all = createDatasetStore(db);
    const [own, other] = ['a', 'b'].map((workspace) => ownedDatasets(db, all, workspace));
    const { key } = packed(AWKWARD).about;
    await own.put(packed(AWKWARD));
    expect((await own.table(key)).cells).toEqual([[AWKWARD]]);
    expect([await other.about(key), await other.parts(key, 'rows')]).toEqual([undefined, []]);
    await expect(other.table(key)).rejects.toThrow('does not have the rows');
  });

  it('sweeps only the datasets that nothing has named for long', async () => {
    const db = await open();
    const datasets = createDatasetStore(db);
    const keys = ['named', 'forgotten'].map((text) => packed(text).about.key);
    for (const text of ['named', 'forgotten']) await datasets.put(packed(text));
    await createProjectStore(db).save({ id: 'p', revision: 0, project: emptyProject(keys[0]) });

    await datasets.sweep(new Date(Date.now() + 40 * 86_400_000));
    expect((await Promise.all(keys.map(datasets.about))).map(Boolean)).toEqual([true, false]);
  });

  it('remembers an allowed address', async () => {
    const db = await open();
    const connection = { id: 'c', name: 'C', type: 'url' as const, url: 'https://a.test/mcp' };
    await createApprovalStore(db).add(connection, { KEY: 'not kept' });
    expect(await createApprovalStore(db).find(connection)).toEqual({});
  });
});
