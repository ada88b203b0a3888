import type { DataTable } from '../query/data-table.ts';
import { DRAFT_DATASET as dataset } from '../starters/add-dataset.ts';
import type { DraftNode, DraftView } from '../starters/draft.ts';

/** A first dashboard of a table. */
export function dashboardOf({ columns }: DataTable, title: string): DraftView {
  const children: DraftNode[] = [
    { type: 'Filter', props: { dataset, input: 'search', label: 'Search', name: 'search' } },
    { type: 'Metric', props: { dataset, title: 'Rows' } },
    { type: 'Table', props: { dataset, columns: columns.slice(0, 8).map(({ name }) => ({ name })) } },
  ];
  return { kind: 'dashboard', title, root: { type: 'Page', props: {}, children } };
}
