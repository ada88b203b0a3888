import { Kysely, Migrator } from 'kysely';
import { messageOf } from '#shared/error-message.ts';
import { MIGRATIONS, type Tables } from './migrations.ts';
import { storageFault } from './storage-fault.ts';

export type Database = Kysely<Tables>;

/** The database may hold another program's tables, with the same names. */
const POSTGRES_SCHEMA = 'mcp_ui_studio';

/** Opens the SQLite database in a folder, and brings its tables up to date. Rejects with a message for people. */
export async function openDatabase(folder: string): Promise<Database> {
  const { sqliteDialect, sqliteFile } = await import('./sqlite.ts');
  return migrated(() => new Kysely<Tables>({ dialect: sqliteDialect(folder) }), {
    name: sqliteFile(folder),
    advice: 'Nothing in it was changed. STUDIO_DATA_DIR chooses another folder.',
  });
}

/** The same for PostgreSQL. Instances that start together take turns to migrate. */
export async function openPostgres(url: string): Promise<Database> {
  const { postgresDatabase } = await import('./postgres.ts');
  return migrated(() => postgresDatabase(url, POSTGRES_SCHEMA), {
    name: `PostgreSQL at ${new URL(url).host}`,
    advice: 'Check DATABASE_URL.',
    schema: POSTGRES_SCHEMA,
  });
}

/** The same, but the first query brings the tables up to date. If that fails, so does the query, and the next tries again. */
export async function postgresOnFirstUse(url: string): Promise<Database> {
  const { postgresDatabase } = await import('./postgres.ts');
  let ready: Promise<void> | undefined;

  async function prepare() {
    const database = postgresDatabase(url, POSTGRES_SCHEMA);
    await migrate(database, POSTGRES_SCHEMA).finally(() => database.destroy());
  }
  return postgresDatabase(url, POSTGRES_SCHEMA, () => {
    ready ??= prepare().catch((error: unknown) => {
      ready = undefined;
      throw error;
    });
    return ready;
  });
}

async function migrated(
  open: () => Database,
  { name, advice, schema }: { name: string; advice: string; schema?: string },
): Promise<Database> {
  let database: Database | undefined;
  try {
    database = open();
    await migrate(database, schema);
    return database;
  } catch (cause) {
    await database?.destroy();
    throw new Error(
      `Cannot open ${name}. ${storageFault(cause) ?? messageOf(cause).replace(/\.?$/, '.')} ${advice}`,
      { cause },
    );
  }
}

async function migrate(db: Database, migrationTableSchema?: string): Promise<void> {
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, migrationTableSchema }).migrateToLatest();
  if (!error) return;

  const isNewer = /previously executed migration .* is missing/.test(messageOf(error));
  throw isNewer ? new Error('A newer version wrote it. Update MCP UI Studio to open it.') : error;
}
