import { afterAll, onTestFinished } from 'vitest';
import { lazy } from '../../engine/lazy.ts';
import { hasPostgres, startPostgres } from '../../testing/real-services.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { type Database, openDatabase, openPostgres } from '../database.ts';

/** A PostgreSQL cluster that starts when it is first asked for, and goes with the test file. */
export function testCluster() {
  const cluster = lazy(startPostgres);
  afterAll(async () => void (hasPostgres && (await (await cluster()).remove())));
  return cluster;
}

/** Each database that is installed, by name, with a way to open an empty one until the test ends. */
export function databases(cluster = testCluster()): [string, () => Promise<Database>][] {
  const closing = (db: Database) => {
    onTestFinished(() => db.destroy());
    return db;
  };
  const sqlite = async () => closing(await openDatabase(scratchFolder()));
  const postgres = async () => closing(await openPostgres(await (await cluster()).newDatabase()));
  return hasPostgres
    ? [
        ['SQLite', sqlite],
        ['PostgreSQL', postgres],
      ]
    : [['SQLite', sqlite]];
}
