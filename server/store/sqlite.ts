import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';
import type Libsql from 'libsql';
import { isObject } from '#shared/json.ts';
import { openSqliteFile } from './sqlite-file.ts';
import { prepareSafely } from './sqlite-text.ts';
import { DAMAGED, StorageError, type StorageFault, storageFault } from './storage-fault.ts';

const BUSY_TIMEOUT_MS = 5000;

/**
 * SQLite in a folder, set up so that a commit survives a crash. `fault` says why it can only be read,
 * if so. Throws if it cannot be read either.
 */
export function openSqlite(folder: string): { dialect: Dialect; fault?: StorageFault } {
  const file = openSqliteFile(folder);
  try {
    // Not WAL: the SQLite inside libsql lacks the fix for a race between connections to one log.
    file.exec(
      `pragma busy_timeout = ${BUSY_TIMEOUT_MS}; pragma journal_mode = delete;
       pragma synchronous = full; pragma foreign_keys = on;`,
    );
    const fault = faultOf(file);
    return { dialect: dialectOf(guarded(file, fault === DAMAGED)), fault };
  } catch (error) {
    file.close();
    throw error;
  }
}

/** Reads every page, then tries a write and takes it back. */
function faultOf(file: Libsql.Database): StorageFault | undefined {
  try {
    const [verdict] = file.prepare('pragma quick_check(1)').all();
    if (!isObject(verdict) || verdict.quick_check !== 'ok') return DAMAGED;
    file.exec('begin immediate; pragma user_version = 0');
    return undefined;
  } catch (error) {
    const fault = storageFault(error);
    if (!fault) throw error;
    return fault;
  } finally {
    if (file.inTransaction) file.exec('rollback');
  }
}

/** Puts faults into words. Once damage is seen nothing more is written, which could spoil what is left. */
function guarded(file: Libsql.Database, isDamaged: boolean): SqliteDatabase {
  function attempt<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      const fault = storageFault(error);
      isDamaged ||= fault === DAMAGED;
      throw fault ? new StorageError(fault, error) : error;
    }
  }

  return {
    close: () => file.close(),
    get inTransaction() {
      return file.inTransaction;
    },
    prepare(sql) {
      if (isDamaged && !/^(select|with|begin|commit|rollback)\b/.test(sql)) throw new StorageError(DAMAGED);
      const statement = attempt(() => prepareSafely(file, sql));
      return {
        reader: statement.reader,
        all: (values) => attempt(() => statement.all(values)),
        run: (values) => attempt(() => statement.run(values)),
        iterate: (values) => statement.iterate(values),
      };
    },
  };
}

function dialectOf(database: SqliteDatabase): Dialect {
  const stock = new SqliteDialect({ database });
  return {
    createDriver: () => new ImmediateDriver({ database }),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => stock.createQueryCompiler(),
    createIntrospector: (db) => stock.createIntrospector(db),
  };
}

/** A transaction that reads before it writes would fail at once, not wait, if another process wrote. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** So that a crash cannot leave half a migration. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}
