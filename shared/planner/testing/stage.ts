import { applyEdits } from '../../edits/apply.ts';
import { refuse } from '../../edits/edit.ts';
import { emptyProject } from '../../project/parse.ts';
import type { Project, View } from '../../project/schema.ts';
import { type Row, tableOfRecords } from '../../query/data-table.ts';
import { addDatasetEdits, describeColumns } from '../../starters/add-dataset.ts';
import { addViewEdits } from '../../starters/add-view.ts';
import type { DraftView } from '../../starters/draft.ts';
import { plan } from '../plan.ts';
import type { PlanData } from '../plan-data.ts';
import { refine } from '../refine/refine.ts';

/** A prompt, and the view that should come of it. */
export interface PromptCase {
  prompt: string;
  /** A description that the offline planner turns into the view to refine. Without it, the prompt makes a new view. */
  start?: string;
  /** A table that is attached as a dataset. */
  rows?: Row[];
  /** The exact structure, as `sketchView` writes it. */
  expected: string;
}

/** What a prompt meets: a project, with any data that is attached and any view that is open. */
export interface Stage {
  project: Project;
  view?: View;
  data?: PlanData;
}

/** Attaches the rows as a dataset, and plans the view that `start` describes. */
export function stageOf({ start, rows }: Pick<PromptCase, 'start' | 'rows'>): Stage {
  const stage = rows ? withData(rows) : { project: emptyProject() };
  if (start === undefined) return stage;

  const planned = plan(start, stage.data);
  if (!planned.ok) throw new Error(`“${start}” cannot be planned: ${planned.message}`);
  const project = applyEdits(stage.project, addViewEdits(stage.project, planned.draft).edits);
  return { ...stage, project, view: project.views[0] };
}

/** The view that the offline planner makes of a case. Throws if it refuses, or leaves words unused. */
export function offlineView(testCase: PromptCase): DraftView {
  const { project, view, data } = stageOf(testCase);
  const result = view ? refine(testCase.prompt, { project, view, data }) : plan(testCase.prompt, data);
  if (!result.ok) throw new Error(result.message);
  if (result.unused.length > 0) throw new Error(`Not used: ${result.unused.join('; ')}`);
  return 'draft' in result
    ? result.draft
    : (applyEdits(project, result.edits).views[0] ?? refuse('The view is gone'));
}

function withData(rows: Row[]): Stage {
  const columns = describeColumns(tableOfRecords(rows));
  const { datasetId, edits } = addDatasetEdits(emptyProject(), { name: 'Data', columns, rows });
  return {
    project: applyEdits(emptyProject(), edits),
    data: { id: datasetId, columns, rows, length: rows.length },
  };
}
