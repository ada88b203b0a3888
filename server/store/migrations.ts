import { type Kysely, type Migration, sql } from 'kysely';

/** The workspace of a studio that has only one. */
export const ONE_WORKSPACE = 'local';

/**
 * The tables as the last migration leaves them. Users' text is stored only inside JSON, because a
 * NUL would cut a bare string short. No column is a boolean: binding one aborts the process in libsql.
 */
export interface Tables {
  projects: {
    id: string;
    revision: number;
    document: string;
    /** What a list shows, so that listing reads no document. */
    summary: string;
    save_id: string | null;
    updated_at: string;
    deleted_at: string | null;
    workspace: string;
    /** A hash, or empty once it is revoked. */
    live_key: string | null;
  };
  versions: { id: string; project_id: string; name: string; document: string; created_at: string };
  records: {
    project_id: string;
    collection: string;
    /** The order of arrival within a collection. */
    position: number;
    id: string;
    content: string;
    /** The values in lower case, since SQLite folds the case of ASCII alone. */
    words: string;
    created_at: string;
    updated_at: string | null;
  };
  /** `about` is null until all its parts are stored. */
  datasets: { key: string; about: string | null; used_at: string };
  dataset_parts: { key: string; kind: 'rows' | 'file'; part: number; content: string };
  /** Of each address that the user has allowed. */
  approvals: { hash: string };
  turns: { project_id: string; id: string; created_at: string; content: string };
  dataset_owners: { workspace: string; key: string };
  /** The scratch stores, which are used only in PostgreSQL. A higher `turn` was written later. */
  components: ScratchRow & { key: string };
  /** `bytes` counts the user's submissions too. */
  user_data: ScratchRow & { key: string; blob_bytes: number };
  submissions: ScratchRow & { user_key: string };
}

interface ScratchRow {
  turn: number;
  bytes: number;
  content: string;
}

async function createProjects({ schema }: Kysely<unknown>): Promise<void> {
  const ofProject = (table: string) =>
    schema
      .createTable(table)
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('project_id', 'text', (column) =>
        column.notNull().references('projects.id').onDelete('cascade'),
      )
      .addColumn('created_at', 'text', (column) => column.notNull());

  await schema
    .createTable('projects')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('summary', 'text', (column) => column.notNull())
    .addColumn('save_id', 'text')
    .addColumn('updated_at', 'text', (column) => column.notNull())
    .addColumn('deleted_at', 'text')
    .addColumn('document', 'text', (column) => column.notNull())
    .execute();

  await ofProject('versions')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('document', 'text', (column) => column.notNull())
    .execute();
  await schema.createIndex('versions_of_project').on('versions').column('project_id').execute();

  await ofProject('records')
    .addColumn('collection', 'text', (column) => column.notNull())
    .addColumn('position', 'integer', (column) => column.notNull())
    .addColumn('updated_at', 'text')
    .addColumn('content', 'text', (column) => column.notNull())
    .addColumn('words', 'text', (column) => column.notNull())
    .execute();
  await schema
    .createIndex('records_in_order')
    .on('records')
    .columns(['project_id', 'collection', 'position'])
    .execute();
}

async function createDatasets({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('datasets')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('used_at', 'text', (column) => column.notNull())
    .addColumn('about', 'text')
    .execute();

  await schema
    .createTable('dataset_parts')
    .addColumn('key', 'text', (column) => column.notNull().references('datasets.key').onDelete('cascade'))
    .addColumn('kind', 'text', (column) => column.notNull())
    .addColumn('part', 'integer', (column) => column.notNull())
    .addColumn('content', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('dataset_parts_key', ['key', 'kind', 'part'])
    .execute();
}

async function createTurns({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('turns')
    .addColumn('project_id', 'text', (column) =>
      column.notNull().references('projects.id').onDelete('cascade'),
    )
    .addColumn('id', 'text', (column) => column.notNull())
    .addColumn('created_at', 'text', (column) => column.notNull())
    .addColumn('content', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('turns_key', ['project_id', 'id'])
    .execute();
}

async function createApprovals({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('approvals')
    .addColumn('hash', 'text', (column) => column.primaryKey())
    .execute();
}

async function createWorkspaces(db: Kysely<Pick<Tables, 'datasets' | 'dataset_owners'>>): Promise<void> {
  const { schema } = db;
  await schema
    .alterTable('projects')
    .addColumn('workspace', 'text', (column) => column.notNull().defaultTo(ONE_WORKSPACE))
    .execute();
  await schema.alterTable('projects').addColumn('live_key', 'text').execute();
  await schema.createIndex('projects_of_workspace').on('projects').column('workspace').execute();

  await schema
    .createTable('dataset_owners')
    .addColumn('key', 'text', (column) => column.notNull().references('datasets.key').onDelete('cascade'))
    .addColumn('workspace', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('dataset_owners_key', ['key', 'workspace'])
    .execute();
  await db
    .insertInto('dataset_owners')
    .columns(['key', 'workspace'])
    .expression(db.selectFrom('datasets').select(['key', sql.lit(ONE_WORKSPACE).as('workspace')]))
    .execute();
}

async function createScratch({ schema }: Kysely<unknown>): Promise<void> {
  const scratch = (table: string) =>
    schema
      .createTable(table)
      .addColumn('turn', 'bigint', (column) => column.notNull())
      .addColumn('bytes', 'integer', (column) => column.notNull())
      .addColumn('content', 'text', (column) => column.notNull());

  await scratch('components')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .execute();
  await scratch('user_data')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('blob_bytes', 'integer', (column) => column.notNull())
    .execute();
  await scratch('submissions')
    .addColumn('user_key', 'text', (column) =>
      column.notNull().references('user_data.key').onDelete('cascade'),
    )
    .addPrimaryKeyConstraint('submissions_key', ['user_key', 'turn'])
    .execute();
}

/** Run in the order of their names. One that has been released never changes: add another. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-projects': { up: createProjects },
  '002-datasets': { up: createDatasets },
  '003-turns': { up: createTurns },
  '004-approvals': { up: createApprovals },
  '005-workspaces': { up: createWorkspaces },
  '006-scratch': { up: createScratch },
};
