import { type CarriedRows, type HandedDataset, tableOfParts } from '#shared/api/carried-rows.ts';
import type { StoredDataset } from '#shared/api/datasets.ts';
import type { Dataset, Project } from '#shared/project/schema.ts';
import { allRows, type DataTable, type Row, recordsOf } from '#shared/query/data-table.ts';
import { refusal } from './page-route.ts';
import type { Kept, Shelf } from './shelf.ts';

/** An undo step or an unsaved edit may still name a dataset that no saved project does. */
const UNUSED_MS = 30 * 86_400_000;

type KeptDataset = Kept['contents'] & { about: StoredDataset };

/** Keeps what the server has read, with the file if there was one, so that it can be read again in another way. */
export async function keepDataset(
  shelf: Shelf,
  { packed, ...about }: HandedDataset,
  file?: ArrayBuffer,
): Promise<StoredDataset> {
  if (packed === undefined)
    throw refusal(409, {
      error: 'This studio now has a database.',
      code: 'CONFLICT',
      hint: 'Reload the page.',
    });
  await shelf.change('contents', about.key, () => ({ packed, file }));
  await shelf.change('datasets', about.key, () => ({ about, usedAt: Date.now() }));
  return about;
}

/** Throws an `ApiError` if this browser does not have it. */
export async function findDataset(shelf: Shelf, key: string): Promise<KeptDataset> {
  const [found, contents] = await Promise.all([shelf.get('datasets', key), shelf.get('contents', key)]);
  if (found && contents) return { about: found.about, ...contents };
  const error = 'This browser does not have the rows of this dataset.';
  throw refusal(404, { error, code: 'NOT_FOUND', hint: 'Import its file again.' });
}

/** Those of some datasets that this browser has, as a request carries them. */
export async function rowsToCarry(shelf: Shelf, keys: string[]): Promise<CarriedRows[]> {
  const found = await Promise.all(keys.map((key) => findDataset(shelf, key).catch(() => [])));
  return found.flat().map(({ about: { key, columns }, packed }) => ({ key, columns, packed }));
}

/** Unpacks a dataset's rows. */
export async function tableOf({ about, packed }: KeptDataset): Promise<DataTable> {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const text = await new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')),
  ).text();
  return tableOfParts(about.columns, text.split('\n').filter(Boolean));
}

/** All of a dataset's rows, as a project file has them. */
export async function recordsIn(dataset: KeptDataset): Promise<Row[]> {
  const table = await tableOf(dataset);
  return recordsOf(table, allRows(table));
}

/** A project as a file has it, with its rows. Throws an `ApiError` if some are not here. */
export async function withRows(shelf: Shelf, project: Project): Promise<Project> {
  const attach = async ({ stored, ...dataset }: Dataset) =>
    stored ? { ...dataset, rows: await recordsIn(await findDataset(shelf, stored.key)) } : dataset;
  return { ...project, datasets: await Promise.all(project.datasets.map(attach)) };
}

/** Removes the datasets that no project or version has named for a long time. */
export async function sweepDatasets(shelf: Shelf, now: number): Promise<void> {
  const holders = [...(await shelf.all('projects')), ...(await shelf.all('versions')).flat()];
  const named = new Set(holders.flatMap(({ project }) => project.datasets.map(({ stored }) => stored?.key)));

  for (const { about, usedAt } of await shelf.all('datasets')) {
    if (named.has(about.key)) await shelf.change('datasets', about.key, () => ({ about, usedAt: now }));
    else if (now - usedAt > UNUSED_MS)
      for (const kind of ['contents', 'datasets'] as const)
        await shelf.change(kind, about.key, () => undefined);
  }
}
