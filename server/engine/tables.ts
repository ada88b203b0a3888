import type { Dataset, Project } from '#shared/project/schema.ts';
import { type DataTable, tableOfRecords } from '#shared/query/data-table.ts';
import { cached } from '#shared/query/dictionary.ts';

/** Gives a dataset's table by its id. Rejects if there is none. */
export type Tables = (datasetId: string) => Promise<DataTable>;

/** Reads the rows that a studio keeps for a dataset. */
export type StoredTable = (key: string) => Promise<DataTable>;

const tableInFile = cached(({ rows = [], columns }: Dataset) => tableOfRecords(rows, columns));

/** A project's tables, each made when it is first needed. */
export function tablesOf({ datasets }: Project, storedTable?: StoredTable): Tables {
  return async (id) => {
    const dataset = datasets.find((each) => each.id === id);
    if (!dataset) throw new Error(`The project has no dataset “${id}”.`);
    if (!dataset.stored) return tableInFile(dataset);
    if (storedTable) return storedTable(dataset.stored.key);
    throw new Error(
      `The rows of “${dataset.name}” are in a studio, not in this file. Export the project from there.`,
    );
  };
}
