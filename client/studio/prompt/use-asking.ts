import { useMemo } from 'react';
import { useStore } from 'zustand';
import type { PlanData } from '#shared/planner/plan-data.ts';
import type { Dataset, Project, View, ViewNode } from '#shared/project/schema.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';
import type { Row } from '#shared/query/data-table.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { useFetched } from '../backend/use-fetched.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import type { Planner } from './use-planner.ts';

/** The words in the Prompt tab, and what they are about. */
export interface Asking {
  text: string;
  project: Project;
  /** The project's view that is open, whether or not the words are about it. */
  open?: View;
  /** The view to change. Without one, a new one is asked for. */
  view?: View;
  selected?: ViewNode;
  dataset?: Dataset;
  data?: PlanData;
}

/** Works out what the next prompt is about. */
export function useAsking(planner?: Planner): Asking {
  const studio = useStudio();
  const { text, aim, dataset: chosen } = useStore(studio.prompt);
  const project = useEditor(({ history }) => history.present);
  const viewId = useEditor((editor) => editor.viewId);
  const selectedId = useStore(studio.canvas, (canvas) => canvas.selected);
  const inPanel = useStore(studio.data, (data) => data.chosen);

  const open = project.views.find(({ id }) => id === viewId) ?? project.views[0];
  const shown = open && allNodes(open.root).map(datasetOf).find(Boolean);
  const found = project.datasets.find(
    ({ id }) => id === (chosen ?? shown ?? inPanel ?? project.datasets[0]?.id),
  );
  const data = usePlanData(found);

  const soundsNew = useMemo(
    () => open && planner?.soundsNew(text, { project, view: open, data }),
    [planner, text, project, open, data],
  );
  const view = (aim ? aim === 'new' : soundsNew) ? undefined : open;
  const selected =
    view && selectedId !== view.root.id ? trailTo(view.root, selectedId ?? '')?.at(-1) : undefined;

  return useMemo(
    () => ({ text, project, open, view, selected, dataset: found, data }),
    [text, project, open, view, selected, found, data],
  );
}

/** The planner learns about its data once for each object, so this one lasts from keystroke to keystroke. */
function usePlanData(dataset?: Dataset): PlanData | undefined {
  const { id, stored } = dataset ?? {};
  const sample = useFetched<{ key: string; rows: Row[] }>(stored && `/datasets/${stored.key}/sample`).data;
  const rows = sample?.key === stored?.key ? sample?.rows : undefined;
  const columns = JSON.stringify(dataset?.columns ?? []);
  const length = stored?.length ?? 0;

  return useMemo(
    () => (id ? { id, columns: JSON.parse(columns), rows: rows ?? [], length } : undefined),
    [id, columns, rows, length],
  );
}
