import { DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { Tables } from './migrations.ts';

/** What every query fails with, in a studio that has no database. */
export class NoDatabaseError extends Error {}

/** Stands in where there is no database, so that no store can seem to keep anything. */
export function noDatabase(): Kysely<Tables> {
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => new RefusingDriver(),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

class RefusingDriver extends DummyDriver {
  override async acquireConnection(): Promise<never> {
    throw new NoDatabaseError('This studio has no database, so its server keeps no projects or records.');
  }
}
