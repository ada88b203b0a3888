import { applyEdits } from '../edits/apply.ts';
import type { Edit } from '../edits/edit.ts';
import type { Dataset, Project, Tool } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { columnOf, type DataTable } from '../query/data-table.ts';
import { dictionaryOf } from '../query/dictionary.ts';
import { slug, uniqueName } from '../text/names.ts';
import { addViewEdits } from './add-view.ts';
import { claimId, type DraftNode, type DraftView } from './draft.ts';

/** What a draft calls the dataset that it was made for, until that has an id in a project. */
export const DRAFT_DATASET = 'dataset';

/** Beyond these, a column's values would crowd the description of a tool. */
const LISTED_VALUES = { count: 20, characters: 400 };

/** A table's columns as a project describes them. */
export function describeColumns(table: DataTable): Dataset['columns'] {
  return table.columns.map((column) => {
    const distinct = column.type === 'text' ? dictionaryOf(columnOf(table, column.name).cells).values : [];
    const values =
      distinct.length <= LISTED_VALUES.count + 1
        ? distinct.flatMap((value) => (value === null ? [] : String(value)))
        : [];
    const areFew = values.length > 0 && values.join().length <= LISTED_VALUES.characters;
    return { ...column, ...(areFew && { values }) };
  });
}

/** The edits that add a dataset with its query tool and, if there is a draft, a view of it. */
export function addDatasetEdits(
  project: Project,
  dataset: Omit<Dataset, 'id'>,
  draft?: DraftView,
): { datasetId: string; viewId?: string; edits: Edit[] } {
  const ids = new Set(allIds(project));
  const stem = slug(dataset.name, 'data');
  const datasetId = claimId(stem, ids);
  const name = uniqueName(`query_${stem}`, new Set(project.tools.map((tool) => tool.name)));
  const tool: Tool = {
    id: claimId('query-tool', ids),
    name,
    source: { type: 'dataset', dataset: datasetId },
  };

  const edits: Edit[] = [
    { op: 'add', parent: 'datasets', value: { id: datasetId, ...dataset } },
    { op: 'add', parent: 'tools', value: tool },
  ];
  if (!draft) return { datasetId, edits };

  const added = addViewEdits(applyEdits(project, edits), onDataset(draft, datasetId));
  return { datasetId, viewId: added.viewId, edits: [...edits, ...added.edits] };
}

/** A draft whose widgets show the dataset with this id. */
export function onDataset(draft: DraftView, id: string): DraftView {
  function point<T extends DraftNode>(node: T): T {
    const shows = 'dataset' in node.props && node.props.dataset === DRAFT_DATASET;
    return {
      ...node,
      ...(shows && { props: { ...node.props, dataset: id } }),
      ...(node.children && { children: node.children.map(point) }),
    };
  }
  return { ...draft, root: point(draft.root) };
}
