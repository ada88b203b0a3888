import { createHash } from 'node:crypto';
import type { Connection } from '#shared/project/schema.ts';
import type { Database } from './database.ts';

type Secrets = Record<string, string>;

/** The connections that the user has allowed, each exactly as it was shown to them. */
export interface ApprovalStore {
  /** The values that were typed in for it, or undefined if it is not allowed. */
  find(connection: Connection): Promise<Secrets | undefined>;
  add(connection: Connection, secrets: Secrets): Promise<void>;
}

/** An address stays allowed. A command, and any secret, lasts only until the studio stops. */
export function createApprovalStore(db: Database): ApprovalStore {
  const sinceLaunch = new Map<string, Secrets>();

  return {
    async find(connection) {
      const hash = hashOf(connection);
      if (sinceLaunch.has(hash) || connection.type === 'command') return sinceLaunch.get(hash);
      return (
        (await db.selectFrom('approvals').select('hash').where('hash', '=', hash).executeTakeFirst()) && {}
      );
    },

    async add(connection, secrets) {
      const hash = hashOf(connection);
      sinceLaunch.set(hash, { ...sinceLaunch.get(hash), ...secrets });
      if (connection.type !== 'command')
        await db
          .insertInto('approvals')
          .values({ hash })
          .onConflict((old) => old.doNothing())
          .execute();
    },
  };
}

/** Its id and name change nothing about what it does. */
function hashOf({ id: _id, name: _name, ...settings }: Connection): string {
  const ordered = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return createHash('sha256').update(JSON.stringify(ordered)).digest('hex');
}
