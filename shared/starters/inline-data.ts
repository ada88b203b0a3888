import { chartQuery } from '../chart/chart-query.ts';
import { messageOf } from '../error-message.ts';
import { toText } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { PropsOf } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import type { DataTable, Row } from '../query/data-table.ts';
import { type Query, runQuery } from '../query/run-query.ts';
import { summariser } from '../query/summary.ts';
import { rowsWhere } from '../query/where.ts';
import { datasetOf } from '../query/widget-data.ts';
import { slug, uniqueName } from '../text/names.ts';
import type { DraftNode, DraftView } from './draft.ts';

const MOST_TABLE_COLUMNS = 100;

interface Job {
  table: DataTable;
  notes: string[];
  /** Takes a free name, by which a caller passes a widget other data. */
  nameFor(title: string | undefined, fallback: string): string;
}

/** A draft that needs no dataset: each widget on one holds what it shows of `table`, and filters are left out. */
export function withInlineRows(draft: DraftView, table: DataTable): { draft: DraftView; notes: string[] } {
  const nodes = allNodes(draft.root);
  const names = new Set(
    nodes.flatMap((node) => (!datasetOf(node) && 'name' in node.props && node.props.name) || []),
  );
  function nameFor(title: string | undefined, fallback: string): string {
    const isLoneChart = draft.kind === 'chart' && fallback === 'chart';
    const name = uniqueName(isLoneChart ? 'rows' : slug(title ?? '', fallback), names);
    names.add(name);
    return name;
  }

  const notes: string[] = [];
  const children = draft.root.children?.flatMap((node) => inlined(node, { table, notes, nameFor }));
  if (nodes.some(({ type }) => type === 'Filter'))
    notes.push('Filters need a dataset, so they are left out.');
  return { draft: { ...draft, root: { ...draft.root, ...(children && { children }) } }, notes };
}

function inlined(node: DraftNode, job: Job): DraftNode[] {
  if (node.type === 'Filter') return [];
  if (datasetOf(node)) return filled(node, job);
  if (!node.children?.length) return [node];

  // A row that held only filters would leave a gap.
  const children = node.children.flatMap((child) => inlined(child, job));
  return children.length > 0 ? [{ ...node, children }] : [];
}

/** A widget that names what the table lacks is left out, and the others still show. */
function filled(node: DraftNode, job: Job): DraftNode[] {
  try {
    if (node.type === 'Chart') return [{ ...node, props: chartProps(node.props, job) }];
    if (node.type === 'Metric') return [{ ...node, props: metricProps(node.props, job) }];
    return [
      node.type === 'Table' ? { ...node, props: tableProps(node.props, !!node.children?.length, job) } : node,
    ];
  } catch (error) {
    const title = ('title' in node.props && node.props.title) || node.type;
    job.notes.push(`“${title}” is left out. ${messageOf(error)}`);
    return [];
  }
}

function chartProps({ dataset: _, where, ...props }: PropsOf<'Chart'>, job: Job): PropsOf<'Chart'> {
  const { x, ys, series, facet } = chartQuery(props);
  const columns = [...new Set([x, ...ys, series, facet])].filter(Boolean);
  return { ...props, rows: rowsOf({ where, columns }, job), name: job.nameFor(props.title, 'chart') };
}

function metricProps(given: PropsOf<'Metric'>, { table, nameFor }: Job): PropsOf<'Metric'> {
  const { dataset: _, where = [], column, aggregate = column ? 'sum' : 'count', ...props } = given;
  const figure = summariser(table, { aggregate, column })(rowsWhere(table, where));
  // A sum can overflow, and JSON has no infinity.
  const value = typeof figure !== 'number' ? toText(figure) || '–' : Number.isFinite(figure) ? figure : '–';
  return { ...props, value, name: nameFor(props.title, 'metric') };
}

function tableProps(given: PropsOf<'Table'>, hasActions: boolean, job: Job): PropsOf<'Table'> {
  const { dataset: _, where, refreshSeconds: _seconds, ...props } = given;
  const { sort, descending } = props;
  const { columns: all } = job.table;

  // Bare rows have no units, so the columns say them.
  const columns = (props.columns ?? all.slice(0, MOST_TABLE_COLUMNS).map(({ name }) => ({ name }))).map(
    (column) => ({ ...unitFormat(all.find(({ name }) => name === column.name)?.unit), ...column }),
  );
  // Row actions may read any cell.
  const kept = hasActions ? [] : [...new Set([...columns.map(({ name }) => name), ...(sort ? [sort] : [])])];
  const rows = rowsOf({ where, sort, descending, columns: kept }, job);
  return { ...props, columns, rows, name: job.nameFor(props.title, 'table') };
}

function rowsOf(query: Query, { table, notes }: Job): Row[] {
  const { rows, total } = runQuery(table, { ...query, limit: LIMITS.typedRows });
  const note = `Only the first ${rows.length} of ${total} rows fit in a view that has no dataset.`;
  if (total > rows.length && !notes.includes(note)) notes.push(note);
  return rows;
}
