import type { SqliteStatement } from 'kysely';
import type Libsql from 'libsql';
import { asObject } from '#shared/json.ts';
import { unlessGarbled } from './storage-fault.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/**
 * Prepares a statement. libsql aborts the process on text that is not UTF-8, which one flipped bit
 * can make, so a query's text is read as bytes and decoded here. No table holds bytes of its own.
 */
export function prepareSafely(
  file: Libsql.Database,
  sql: string,
): Pick<SqliteStatement, 'reader' | 'all' | 'run' | 'iterate'> {
  const statement = file.prepare(sql);
  if (!/^(select|with)\b/.test(sql)) return statement;

  const columns = statement.columns().map(({ name }) => {
    const column = `"${name.replaceAll('"', '""')}"`;
    return `iif(typeof(${column}) = 'text', cast(${column} as blob), ${column}) as ${column}`;
  });
  // SQLite keeps the order of a subquery that is neither joined nor sorted again.
  const asBytes = file.prepare(`select ${columns.join(', ')} from (${sql})`);
  const all = (values: readonly unknown[]) => asBytes.all(values).map(decoded);
  return {
    reader: true,
    all,
    run: (values) => asBytes.run(values),
    iterate: (values) => all(values).values(),
  };
}

function decoded(row: unknown): object {
  const cells = Object.entries(asObject(row));
  return Object.fromEntries(
    cells.map(([name, cell]) => [
      name,
      cell instanceof Uint8Array || cell instanceof ArrayBuffer
        ? unlessGarbled(() => utf8.decode(cell))
        : cell,
    ]),
  );
}
