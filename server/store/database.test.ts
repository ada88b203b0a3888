import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { openDatabase } from './database.ts';

it('refuses a database that a newer version has migrated', async () => {
  const folder = scratchFolder();
  const db = await openDatabase(folder);
  await sql`insert into kysely_migration values ('999-later', '2099-01-01')`.execute(db);
  await db.destroy();

  await expect(openDatabase(folder)).rejects.toThrow('A newer version wrote it');
});

it('says so when the data folder is a file', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  await expect(openDatabase(file)).rejects.toThrow(/is a file.*STUDIO_DATA_DIR/);
});
