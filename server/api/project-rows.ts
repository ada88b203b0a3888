import { InputError } from '#shared/project/input-error.ts';
import type { Dataset, Project } from '#shared/project/schema.ts';
import { allRows, recordsOf, tableOfRecords } from '#shared/query/data-table.ts';
import type { DatasetStore } from '../store/dataset-store.ts';
import { packTable } from '../store/pack-table.ts';
import type { Route } from './router.ts';

/** A project as the studio edits and saves it: its rows are put in the store, and named by their keys. */
export async function withoutRows(project: Project, store: DatasetStore): Promise<Project> {
  async function detach({ rows, ...dataset }: Dataset): Promise<Dataset> {
    if (!rows) return dataset;
    const packed = packTable(tableOfRecords(rows, dataset.columns), { columns: dataset.columns });
    await store.put(packed);
    return { ...dataset, stored: { key: packed.about.key, length: rows.length } };
  }

  for (const [index, dataset] of project.datasets.entries()) refuseStrayKeys(dataset, index);
  return { ...project, datasets: await Promise.all(project.datasets.map(detach)) };
}

/** A project as a file has it, with its rows. Throws an `InputError` if some are not here. */
export async function withRows(project: Project, store: DatasetStore): Promise<Project> {
  async function attach({ stored, ...dataset }: Dataset, index: number): Promise<Dataset> {
    if (!stored) return dataset;
    if (!(await store.about(stored.key))) {
      const message = `This studio does not have the rows of "${dataset.name}". Import its file again`;
      throw new InputError([{ path: `datasets[${index}].stored`, message }]);
    }
    const table = await store.table(stored.key);
    return { ...dataset, rows: recordsOf(table, allRows(table)) };
  }
  return { ...project, datasets: await Promise.all(project.datasets.map(attach)) };
}

/** Rows are stored by column, so a value under any other name would be lost. */
function refuseStrayKeys({ rows = [], columns }: Dataset, index: number): void {
  const names = new Set(columns.map(({ name }) => name));
  for (const [at, row] of rows.entries()) {
    const stray = Object.keys(row).find((name) => !names.has(name));
    if (stray === undefined) continue;
    throw new InputError([
      { path: `datasets[${index}].rows[${at}]`, message: `"${stray}" is not among its columns` },
    ]);
  }
}

/** A route's answer with the rows in its project, as a file has them, unless the query says `rows=keys`. */
export function carryingRows(answer: Route['answer'], store: DatasetStore): Route['answer'] {
  return async (request, response) => {
    const reply = await answer(request, response);
    if (!hasProject(reply) || request.query.rows === 'keys') return reply;
    return { ...reply, project: await withRows(reply.project, store) };
  };
}

function hasProject(reply: object): reply is { project: Project } {
  return 'project' in reply;
}
