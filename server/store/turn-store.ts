import { type Turn, turnSchema } from '#shared/api/turns.ts';
import type { Database } from './database.ts';
import { unlessGarbled } from './storage-fault.ts';

const MOST_LISTED = 200;

/** The prompts that a project was made with, and how each was rated. */
export interface TurnStore {
  /** The latest ones, oldest first. */
  list(projectId: string): Promise<Turn[]>;
  /** Adds a turn, or replaces the one with its id. */
  put(projectId: string, turn: Turn): Promise<void>;
}

/** Turns in the database. */
export function createTurnStore(db: Database): TurnStore {
  return {
    async list(projectId) {
      const rows = await db
        .selectFrom('turns')
        .select('content')
        .where('project_id', '=', projectId)
        .orderBy('created_at', 'desc')
        .limit(MOST_LISTED)
        .execute();
      return rows.map(({ content }) => unlessGarbled(() => turnSchema.parse(JSON.parse(content)))).reverse();
    },

    async put(projectId, turn) {
      const content = JSON.stringify(turn);
      await db
        .insertInto('turns')
        .values({ project_id: projectId, id: turn.id, created_at: turn.createdAt, content })
        .onConflict((old) => old.columns(['project_id', 'id']).doUpdateSet({ content }))
        .execute();
    },
  };
}
