import { randomUUID } from 'node:crypto';
import type { Version, VersionSummary } from '#shared/api/projects.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Database } from './database.ts';
import { parseStored } from './storage-fault.ts';
import { storedProject } from './stored-project.ts';

/** Named copies of a project, which never change. */
export interface VersionStore {
  /** Newest first. */
  list(projectId: string): Promise<VersionSummary[]>;
  get(projectId: string, id: string): Promise<Version | undefined>;
  add(projectId: string, name: string, project: Project): Promise<VersionSummary>;
  /** Gives false if there was no such version. */
  delete(projectId: string, id: string): Promise<boolean>;
}

/** Versions in the database. */
export function createVersionStore(db: Database): VersionStore {
  const of = (projectId: string) =>
    db.selectFrom('versions').select(['id', 'name', 'created_at']).where('project_id', '=', projectId);

  return {
    list: async (projectId) => (await of(projectId).orderBy('created_at', 'desc').execute()).map(summaryOf),

    async get(projectId, id) {
      const row = await of(projectId).select('document').where('id', '=', id).executeTakeFirst();
      return row && { ...summaryOf(row), project: storedProject(row.document) };
    },

    async add(projectId, name, project) {
      const row = { id: randomUUID(), name: JSON.stringify(name), created_at: new Date().toISOString() };
      await db
        .insertInto('versions')
        .values({ ...row, project_id: projectId, document: JSON.stringify(project) })
        .execute();
      return summaryOf(row);
    },

    async delete(projectId, id) {
      const query = db.deleteFrom('versions').where('project_id', '=', projectId).where('id', '=', id);
      return (await query.executeTakeFirst()).numDeletedRows > 0;
    },
  };
}

function summaryOf(row: { id: string; name: string; created_at: string }): VersionSummary {
  return { id: row.id, name: parseStored(row.name), createdAt: row.created_at };
}
