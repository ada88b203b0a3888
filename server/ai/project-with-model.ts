import type { TurnResult } from '#shared/api/turns.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import type { Project, View } from '#shared/project/schema.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { addDatasetEdits, describeColumns } from '#shared/starters/add-dataset.ts';
import type { Model } from './model.ts';
import { unusable } from './model-error.ts';
import { runTurn } from './run-turn.ts';

/** A new project of one view that a model made, on a table if there is one. Its dataset has no rows yet. */
export async function projectWithModel(
  model: Model,
  prompt: string,
  data?: { name: string; table: DataTable },
  signal?: AbortSignal,
): Promise<{ project: Project; view: View } & Pick<TurnResult, 'notes' | 'usage'>> {
  const empty = emptyProject();
  const added = data && addDatasetEdits(empty, { name: data.name, columns: describeColumns(data.table) });
  const start = applyEdits(empty, added?.edits ?? []);
  const tables = new Map(added && [[added.datasetId, data.table]]);

  const { edits, notes, usage } = await runTurn(model, { prompt, project: start, tables }, { signal });
  const project = applyEdits(start, edits);
  const [view] = project.views;
  if (!view) throw unusable({ words: notes.join(' '), reasons: [] });
  return { project, view, notes, usage };
}
