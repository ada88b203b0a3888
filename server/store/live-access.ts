import type { Database } from './database.ts';

/** Whose a project is, and what opens its live endpoint. */
export interface LiveAccess {
  workspace: string;
  revision: number;
  /** Of its key. The key itself is not kept. */
  keyHash?: string;
}

/** Looks a project up in any workspace. */
export async function liveAccessOf(db: Database, id: string): Promise<LiveAccess | undefined> {
  const row = await db
    .selectFrom('projects')
    .select(['workspace', 'revision', 'live_key'])
    .where('id', '=', id)
    .where('deleted_at', 'is', null)
    .executeTakeFirst();
  return row && { workspace: row.workspace, revision: row.revision, keyHash: row.live_key || undefined };
}
