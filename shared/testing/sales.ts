import { applyEdits } from '../edits/apply.ts';
import { emptyProject } from '../project/parse.ts';
import { type Row, tableOfRecords } from '../query/data-table.ts';
import { addDatasetEdits, DRAFT_DATASET as dataset, describeColumns } from '../starters/add-dataset.ts';
import type { DraftNode } from '../starters/draft.ts';

export const SALES_ROWS: Row[] = [
  { Day: '2024-01-15', Region: 'North', Item: 'Lamp', Amount: 100 },
  { Day: '2024-02-01', Region: 'North', Item: 'Desk', Amount: 200 },
  { Day: '2024-02-29', Region: 'South', Item: 'Lamp', Amount: 250 },
  { Day: '2024-03-02', Region: null, Item: 'Chair', Amount: 50 },
];

const WIDGETS: DraftNode[] = [
  { type: 'Filter', props: { dataset, label: 'Region', name: 'region', input: 'select', column: 'Region' } },
  { type: 'Filter', props: { dataset, label: 'Day', name: 'day', input: 'dateRange', column: 'Day' } },
  { type: 'Filter', props: { dataset, label: 'Search', name: 'search', input: 'search' } },
  { type: 'Metric', props: { dataset, title: 'Revenue', column: 'Amount' } },
  {
    type: 'Chart',
    props: { dataset, title: 'By region', chart: 'bar', x: 'Region', y: 'Amount', aggregate: 'sum' },
  },
  { type: 'Table', props: { dataset, title: 'Orders' } },
];

/** A project with the dataset `sales`, the tools `show_sales` and `query_sales`, and one widget of each kind. */
export function salesProject(rows = SALES_ROWS, children = WIDGETS) {
  const project = emptyProject('Sales');
  const data = { name: 'Sales', columns: describeColumns(tableOfRecords(rows)), rows };
  const draft = {
    kind: 'dashboard',
    title: 'Sales',
    root: { type: 'Page', props: { refresh: true }, children },
  } as const;
  return applyEdits(project, addDatasetEdits(project, data, draft).edits);
}
