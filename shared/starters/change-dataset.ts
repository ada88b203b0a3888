import type { Edit } from '../edits/edit.ts';
import type { Dataset, Project, View } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { allNodes } from '../project/tree.ts';
import { datasetOf } from '../query/widget-data.ts';
import { onDataset } from './add-dataset.ts';
import { removeViewEdits } from './add-view.ts';
import { type DraftNode, type DraftView, withIds } from './draft.ts';

/**
 * The edits that give a dataset other rows. Its automatic dashboard is made anew if nobody has
 * changed it, since other types or another sheet call for other widgets.
 */
export function replaceRowsEdits(
  project: Project,
  id: string,
  { columns, stored }: Pick<Dataset, 'columns' | 'stored'>,
  dashboards: { before?: DraftView; after?: DraftView },
): { viewId?: string; edits: Edit[] } {
  const edits: Edit[] = [
    { op: 'set', id, path: 'columns', value: columns },
    { op: 'set', id, path: 'stored', value: stored },
  ];

  const { before, after } = dashboards;
  const untouched =
    before && project.views.find(({ root }) => shapeOf(root) === shapeOf(onDataset(before, id).root));
  if (!untouched || !after) return { edits };

  const root = withIds(onDataset(after, id).root, new Set(allIds(project)));
  return {
    viewId: untouched.id,
    edits: [...edits, { op: 'set', id: untouched.id, path: 'root', value: root }],
  };
}

/** The edits that remove a dataset with its tools and widgets, and the views that show nothing else. */
export function removeDatasetEdits(project: Project, id: string): Edit[] {
  const tools = project.tools.filter(({ source }) => source.type === 'dataset' && source.dataset === id);
  const all = [
    ...project.views.flatMap((view) =>
      showsOnly(view, id) ? removeViewEdits(project, view) : widgetEdits(view, id),
    ),
    ...[...tools, { id }].map((each): Edit => ({ op: 'remove', id: each.id })),
  ];
  return [...new Map(all.map((edit) => [JSON.stringify(edit), edit])).values()];
}

function widgetEdits({ root }: View, id: string): Edit[] {
  return allNodes(root).flatMap((node) => (datasetOf(node) === id ? { op: 'remove', id: node.id } : []));
}

function showsOnly({ root }: View, id: string): boolean {
  const content = allNodes(root).filter(({ type }) => !['Page', 'Stack', 'Grid'].includes(type));
  return content.length > 0 && content.every((node) => datasetOf(node) === id);
}

/** A tree without its ids, and with its keys in one order. */
function shapeOf(root: DraftNode): string {
  return JSON.stringify(root, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.entries(value)
      .filter(([key, child]) => key !== 'id' && child !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1));
  });
}
