import { Kysely, Migrator } from 'kysely';
import { messageOf } from '#shared/error-message.ts';
import { MIGRATIONS, type Tables } from './migrations.ts';
import { GARBLED, StorageError, type StorageFault, storageFault } from './storage-fault.ts';

export type Database = Kysely<Tables>;

/** The database may hold another program's tables, with the same names. */
const POSTGRES_SCHEMA = 'mcp_ui_studio';

/**
 * Opens the SQLite database in a folder, and brings its tables up to date. Rejects with a message for
 * people. One that can only be read opens with a warning, so that its projects can be taken out.
 */
export async function openDatabase(folder: string, warn = console.error): Promise<Database> {
  const [{ openSqlite }, { sqliteFile }] = await Promise.all([
    import('./sqlite.ts'),
    import('./sqlite-file.ts'),
  ]);
  const name = sqliteFile(folder);
  let fault: StorageFault | undefined;

  function open() {
    const opened = openSqlite(folder);
    fault = opened.fault;
    return new Kysely<Tables>({ dialect: opened.dialect });
  }
  const database = await migrated(open, {
    name,
    assurance: 'Nothing in it was changed.',
    advice: 'STUDIO_DATA_DIR chooses another folder.',
  });
  if (fault) warn(`Warning: ${name} can be read, but nothing can be saved. ${fault.what} ${fault.advice}`);
  return database;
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
  { name, assurance, advice, schema }: { name: string; assurance?: string; advice: string; schema?: string },
): Promise<Database> {
  let database: Database | undefined;
  try {
    database = open();
    await migrate(database, schema);
    return database;
  } catch (cause) {
    await database?.destroy();
    const fault = storageFault(cause) ?? { what: messageOf(cause).replace(/\.?$/, '.'), advice };
    const sentences = [`Cannot open ${name}.`, fault.what, assurance, fault.advice];
    throw new Error(sentences.filter(Boolean).join(' '), { cause });
  }
}

async function migrate(db: Database, migrationTableSchema?: string): Promise<void> {
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, migrationTableSchema }).migrateToLatest();
  if (!error) return;

  const isNewer = /previously executed migration .* is missing/.test(messageOf(error));
  if (isNewer) throw new Error('A newer version wrote it. Update MCP UI Studio to open it.');
  const isGarbled = storageFault(error) === GARBLED || /^corrupted migrations/.test(messageOf(error));
  throw isGarbled ? new StorageError({ ...GARBLED, advice: 'Restore it from a backup.' }, error) : error;
}
