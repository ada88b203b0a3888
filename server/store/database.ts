import { Kysely, Migrator } from 'kysely';
import { messageOf } from '#shared/error-message.ts';
import { MIGRATIONS, type Tables } from './migrations.ts';
import { sqliteDialect, sqliteFile } from './sqlite.ts';
import { storageFault } from './storage-fault.ts';

export type Database = Kysely<Tables>;

/** Opens the database in a folder, and brings its tables up to date. Rejects with a message for people. */
export async function openDatabase(folder: string): Promise<Database> {
  let database: Database | undefined;
  try {
    database = new Kysely<Tables>({ dialect: sqliteDialect(folder) });
    await migrate(database);
    return database;
  } catch (cause) {
    await database?.destroy();
    const reason = storageFault(cause) ?? messageOf(cause);
    const advice = 'Nothing in it was changed. STUDIO_DATA_DIR chooses another folder.';
    throw new Error(`Cannot open ${sqliteFile(folder)}. ${reason} ${advice}`, { cause });
  }
}

async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (!error) return;

  const isNewer = /previously executed migration .* is missing/.test(messageOf(error));
  throw isNewer ? new Error('A newer version wrote it. Update MCP UI Studio to open it.') : error;
}
