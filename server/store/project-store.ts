import { type ProjectSummary, type SavedProject, summaryOf } from '#shared/api/projects.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Database } from './database.ts';
import { ONE_WORKSPACE } from './migrations.ts';
import { parseStored } from './storage-fault.ts';
import { storedProject } from './stored-project.ts';

export interface Save {
  id: string;
  /** The revision that the project was edited from. Zero makes a new one. */
  revision: number;
  project: Project;
  saveId?: string;
}

/** Projects, which are never evicted. One that is deleted is only hidden until it is purged. */
export interface ProjectStore {
  list(which: 'kept' | 'deleted'): Promise<ProjectSummary[]>;
  get(id: string): Promise<SavedProject | undefined>;
  revisionOf(id: string): Promise<number | undefined>;
  /** Gives undefined, and changes nothing, unless the stored revision is the one given. */
  save(save: Save): Promise<SavedProject | undefined>;
  /** These give false if there was no such project. */
  setDeleted(id: string, deleted: boolean): Promise<boolean>;
  purge(id: string): Promise<boolean>;
  liveKeyState(id: string): Promise<'none' | 'set' | 'revoked'>;
  setLiveKey(id: string, hash: string | undefined): Promise<void>;
}

/** The projects of one workspace. */
export function createProjectStore(db: Database, workspace = ONE_WORKSPACE): ProjectStore {
  const own = db.selectFrom('projects').where('workspace', '=', workspace);
  const kept = (id: string) => own.where('id', '=', id).where('deleted_at', 'is', null);
  const change = (id: string) =>
    db.updateTable('projects').where('workspace', '=', workspace).where('id', '=', id);

  return {
    async list(which) {
      const rows = await own
        .select(['id', 'revision', 'summary', 'updated_at', 'deleted_at'])
        .where('deleted_at', which === 'kept' ? 'is' : 'is not', null)
        .orderBy(which === 'kept' ? 'updated_at' : 'deleted_at', 'desc')
        .execute();
      return rows.map(({ id, revision, summary, updated_at, deleted_at }) => ({
        id,
        revision,
        ...parseStored(summary),
        updatedAt: updated_at,
        deletedAt: deleted_at ?? undefined,
      }));
    },

    async get(id) {
      const row = await kept(id).selectAll().executeTakeFirst();
      if (!row) return undefined;
      const project = storedProject(row.document);
      return {
        id,
        revision: row.revision,
        project,
        updatedAt: row.updated_at,
        saveId: row.save_id ?? undefined,
      };
    },

    revisionOf: async (id) => (await kept(id).select('revision').executeTakeFirst())?.revision,
    save: (save) => compareAndSave(db, workspace, save),
    async liveKeyState(id) {
      const hash = (await kept(id).select('live_key').executeTakeFirst())?.live_key;
      if (hash === '') return 'revoked';
      return hash ? 'set' : 'none';
    },
    setLiveKey: async (id, hash) =>
      void (await change(id)
        .set({ live_key: hash ?? '' })
        .execute()),

    async setDeleted(id, deleted) {
      const { numUpdatedRows } = await change(id)
        .set({ deleted_at: deleted ? new Date().toISOString() : null })
        .where('deleted_at', deleted ? 'is' : 'is not', null)
        .executeTakeFirst();
      return numUpdatedRows > 0;
    },

    async purge(id) {
      const { numDeletedRows } = await db
        .deleteFrom('projects')
        .where('workspace', '=', workspace)
        .where('id', '=', id)
        .executeTakeFirst();
      return numDeletedRows > 0;
    },
  };
}

async function compareAndSave(db: Database, workspace: string, { id, revision, project, saveId }: Save) {
  const row = {
    revision: revision + 1,
    document: JSON.stringify(project),
    summary: JSON.stringify(summaryOf(project)),
    save_id: saveId ?? null,
    updated_at: new Date().toISOString(),
  };

  const insert = db
    .insertInto('projects')
    .values({ id, workspace, ...row })
    .onConflict((conflict) => conflict.doNothing());
  const update = db
    .updateTable('projects')
    .set(row)
    .where('workspace', '=', workspace)
    .where('id', '=', id)
    .where('revision', '=', revision)
    .where('deleted_at', 'is', null);

  const changed =
    revision === 0
      ? (await insert.executeTakeFirst()).numInsertedOrUpdatedRows
      : (await update.executeTakeFirst()).numUpdatedRows;
  return changed ? { id, revision: row.revision, project, updatedAt: row.updated_at, saveId } : undefined;
}
