import { dashboardOf } from '#shared/dashboard/dashboard-of.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { LIMITS } from '#shared/limits.ts';
import { emptyProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { allRows, type DataTable, recordsOf } from '#shared/query/data-table.ts';
import { addDatasetEdits, describeColumns } from '#shared/starters/add-dataset.ts';
import type { DraftView } from '#shared/starters/draft.ts';

/** A project that holds a table's rows, a tool to query them, and a view: by default, its automatic dashboard. */
export function dataProject(table: DataTable, title: string, draft?: DraftView): Project {
  const name = title.slice(0, LIMITS.titleLength);
  const project = emptyProject(draft?.title ?? name);
  const dataset = { name, columns: describeColumns(table) };
  const added = applyEdits(
    project,
    addDatasetEdits(project, dataset, draft ?? dashboardOf(table, name)).edits,
  );
  return withRowsOf(table, added);
}

/** A project of one dataset, with its rows. They come last, so that no edit has to check them. */
export function withRowsOf(table: DataTable, project: Project): Project {
  const rows = recordsOf(table, allRows(table));
  return { ...project, datasets: project.datasets.map((each) => ({ ...each, rows })) };
}
