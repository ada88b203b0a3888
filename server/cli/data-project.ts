import { dashboardOf } from '#shared/dashboard/dashboard-of.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { LIMITS } from '#shared/limits.ts';
import { emptyProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { allRows, type DataTable, type Row, recordsOf } from '#shared/query/data-table.ts';
import { addDatasetEdits, DRAFT_DATASET, describeColumns } from '#shared/starters/add-dataset.ts';
import type { DraftNode, DraftView } from '#shared/starters/draft.ts';
import { textOf } from '#shared/table/raw-cell.ts';

/** A project that holds a table's rows, a tool to query them, and a view: by default, its automatic dashboard. */
export function dataProject(table: DataTable, title: string, draft?: DraftView): Project {
  const name = title.slice(0, LIMITS.titleLength);
  const project = emptyProject(draft?.title ?? name);
  const dataset = { name, columns: describeColumns(table) };
  const added = applyEdits(
    project,
    addDatasetEdits(project, dataset, draft ?? dashboardOf(table, name)).edits,
  );

  // The rows come last, so that no edit has to check them.
  const rows = recordsOf(table, allRows(table));
  return { ...added, datasets: added.datasets.map((each) => ({ ...each, rows })) };
}

/** A table as the planner takes it. It knows a column's unit only from how its cells are written. */
export function plannerRows({ columns, cells, length }: DataTable): Row[] {
  const written = cells.map((column, index) => {
    const unit = columns[index]?.unit;
    return unit
      ? column.map((value) => (typeof value === 'number' ? textOf({ value, unit }) : value))
      : column;
  });
  const table = { columns, cells: written, length };
  return recordsOf(table, allRows(table));
}

/** The planner copies a limited number of rows into a chart. This has such charts query the dataset instead. */
export function withLiveCharts<Node extends DraftNode>(node: Node, table: DataTable): Node {
  const own: DraftNode = node;
  if (
    own.type === 'Chart' &&
    Array.isArray(own.props.rows) &&
    own.props.rows.length === Math.min(table.length, LIMITS.typedRows)
  ) {
    const { rows: _rows, ...props } = own.props;
    if (table.columns.some(({ name }) => name === props.x))
      return { ...node, props: { ...props, dataset: DRAFT_DATASET } };
  }
  return node.children
    ? { ...node, children: node.children.map((child) => withLiveCharts(child, table)) }
    : node;
}
