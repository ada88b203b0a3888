import { applyEdits } from '../../edits/apply.ts';
import { emptyProject } from '../../project/parse.ts';
import type { Project, View } from '../../project/schema.ts';
import { type Row, tableOfRecords } from '../../query/data-table.ts';
import { addDatasetEdits, describeColumns } from '../../starters/add-dataset.ts';
import { addViewEdits } from '../../starters/add-view.ts';
import { plan } from '../plan.ts';
import type { PlanData } from '../plan-data.ts';

/** What a prompt meets: a project, with any data that is attached and any view that is open. */
export interface Stage {
  project: Project;
  view?: View;
  data?: PlanData;
}

/** Attaches the rows as a dataset, and plans the view that `start` describes. */
export function stageOf({ start, rows }: { start?: string; rows?: Row[] }): Stage {
  const stage = rows ? withData(rows) : { project: emptyProject() };
  if (start === undefined) return stage;

  const planned = plan(start, stage.data);
  if (!planned.ok) throw new Error(`“${start}” cannot be planned: ${planned.message}`);
  const project = applyEdits(stage.project, addViewEdits(stage.project, planned.draft).edits);
  return { ...stage, project, view: project.views[0] };
}

function withData(rows: Row[]): Stage {
  const columns = describeColumns(tableOfRecords(rows));
  const { datasetId, edits } = addDatasetEdits(emptyProject(), { name: 'Data', columns, rows });
  return {
    project: applyEdits(emptyProject(), edits),
    data: { id: datasetId, columns, rows, length: rows.length },
  };
}
