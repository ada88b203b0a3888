import pg from 'pg';
import { messageOf } from '#shared/error-message.ts';
import { asObject, toText } from '#shared/json.ts';

const CONNECT_MS = 5000;
const QUERY_MS = 15_000;
const UNDEFINED_TABLE = '42P01';

export const TABLE = 'mcp_ui_server.records';

// Values are text, since jsonb refuses a NUL and reorders keys. The lock is for instances that start together.
const SET_UP = `
  select pg_advisory_xact_lock(hashtext('${TABLE}'));
  do $$ begin
    if to_regnamespace('mcp_ui_server') is null then create schema mcp_ui_server; end if;
  end $$;
  create table if not exists ${TABLE} (
    namespace text not null,
    collection text not null,
    id text not null,
    position bigint generated always as identity,
    created_at text not null,
    updated_at text,
    content text not null,
    words text not null,
    primary key (namespace, collection, id),
    unique (namespace, collection, position)
  )`;

export interface Pool {
  /** Lends a connection. A failure rejects with words for a tool's caller, and its cause is reported. */
  use<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Connects when it is first used, and again after the database has been away. The table is made when it is missed. */
export function createPool(url: string, report: (message: string) => void): Pool {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    query_timeout: QUERY_MS,
    keepAlive: true,
    allowExitOnIdle: true,
    application_name: 'mcp-ui-server',
  });
  // A lost connection fails its query too. Unheard, these events would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));

  async function lend<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await pool.connect().catch((cause: unknown) => {
      throw failure(
        'The database cannot be reached, so nothing was read or stored. Try again shortly.',
        cause,
      );
    });
    try {
      const result = await work(client);
      client.release();
      return result;
    } catch (cause) {
      // Dropping the connection also ends any transaction on it.
      client.release(true);
      if (asObject(cause).code === UNDEFINED_TABLE) throw cause;
      const isRefusal = cause instanceof pg.DatabaseError && cause.severity === 'ERROR';
      throw failure(
        isRefusal
          ? "The database refused this, so nothing was changed. The server's log says why."
          : 'The database stopped answering. A change may have been stored, so check before you repeat it.',
        cause,
      );
    }
  }

  function failure(message: string, cause: unknown): Error {
    report(`PostgreSQL: ${messageOf(cause) || toText(asObject(cause).code)}`);
    return new Error(message, { cause });
  }

  return {
    use: (work) =>
      lend(work).catch(async (error: unknown) => {
        if (asObject(error).code !== UNDEFINED_TABLE) throw error;
        await lend((client) => client.query(SET_UP));
        return lend(work);
      }),
    close: () => pool.end(),
  };
}
