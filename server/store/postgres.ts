import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Tables } from './migrations.ts';

const CONNECT_MS = 5000;
const QUERY_MS = 30_000;

/** A pool of connections. It connects when it is first used, and again after the server has been away. */
export function postgresDatabase(url: string, schema: string, whenReady = async () => {}): Kysely<Tables> {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    query_timeout: QUERY_MS,
    keepAlive: true,
    application_name: 'mcp-ui-studio',
  });
  // A lost connection fails its query too. Unheard, these events would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const waiting = { connect: () => whenReady().then(() => pool.connect()), end: () => pool.end() };
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool: waiting }) }).withSchema(schema);
}
