import { drawTable } from '#shared/chart/draw-table.ts';
import { messageOf } from '#shared/error-message.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import type { NodeOf, View, ViewNode } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import type { DataTable, RowSet } from '#shared/query/data-table.ts';
import { type Narrowing, narrowingOf } from '#shared/query/filters.ts';
import { runQuery } from '#shared/query/run-query.ts';
import { rowsMentioning } from '#shared/query/search.ts';
import { summariser } from '#shared/query/summary.ts';
import { rowsWhere } from '#shared/query/where.ts';
import { datasetOf, TABLE_PAGE_SIZE, WIDGETS_KEY } from '#shared/query/widget-data.ts';
import { filterFacts } from './filter-facts.ts';
import { clipped, costOf, DATA_BUDGET, fitPage } from './result-size.ts';
import type { Answer } from './sources/answer.ts';
import type { Tables } from './tables.ts';
import { unknownValues } from './unknown-values.ts';

/** More than this many marks cannot be told apart in a chart. */
const MOST_CHART_VALUES = 2000;

/** Small answers first, so that what they leave over goes to the large ones. */
const ORDER = ['Metric', 'Filter', 'Table', 'Chart'];

interface Narrowed extends Narrowing {
  table: DataTable;
  rows: RowSet;
  words: string[];
}

/** What each of a view's widgets shows of its dataset, under the filters in the arguments. */
export async function viewData(
  { root }: View,
  input: JsonObject,
  tables: Tables,
): Promise<Answer | undefined> {
  const nodes = allNodes(root)
    .filter(datasetOf)
    .sort((a, b) => ORDER.indexOf(a.type) - ORDER.indexOf(b.type));
  if (nodes.length === 0) return undefined;

  const narrowed = new Map<string | undefined, Narrowed>();
  for (const id of new Set(nodes.map((node) => datasetOf(node) ?? ''))) {
    narrowed.set(id, narrow(await tables(id), narrowingOf(root, id, input)));
  }

  // The arguments go back in the result too.
  let left = DATA_BUDGET - costOf(input);
  const widgets = nodes.map((node, index) => {
    const source = narrowed.get(datasetOf(node));
    const answer =
      source && attempt(() => answerFor(node, source, left / (nodes.length - index) - costOf(node.id)));
    left -= costOf([node.id, answer]);
    return [node.id, answer];
  });
  if (left < 0) throw new Error('This view, with these arguments, is too large for one result.');

  const text = [...narrowed.values()].flatMap(({ words }) => words).join('\n');
  return { text: clipped(text, 1000), data: { [WIDGETS_KEY]: Object.fromEntries(widgets) } };
}

function narrow(table: DataTable, { where, search }: Narrowing): Narrowed {
  // A filter on a column that is gone says so itself, and must not fail the whole view.
  const tests = where.filter(({ column }) => table.columns.some(({ name }) => name === column));
  const rows = rowsMentioning(table, search, rowsWhere(table, tests));

  const signs: Record<string, string> = { equals: 'is', atLeast: 'from', atMost: 'up to' };
  const asked = [
    ...tests.map(
      ({ column, op, value }) =>
        `${column} ${signs[op]} ${[value]
          .flat()
          .map((each) => toText(each) || 'blank')
          .join(' or ')}`,
    ),
    ...(search ? [`search for “${search}”`] : []),
  ];
  const count =
    asked.length > 0
      ? `Filtered to ${rows.length} of ${table.length} rows: ${asked.join('; ')}.`
      : `All ${table.length} rows, with no filter.`;
  return { table, rows, where: tests, search, words: [count, ...unknownValues(table, tests)] };
}

/** A widget that cannot be worked out shows why, and the others still show their data. */
function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return { problem: clipped(messageOf(error), 500) };
  }
}

function answerFor(
  node: ViewNode,
  { table, rows: narrowed, where, search }: Narrowed,
  budget: number,
): unknown {
  if (node.type === 'Filter') return filterFacts(table, node.props, budget);
  const rows = 'where' in node.props ? rowsWhere(table, node.props.where ?? [], narrowed) : narrowed;

  switch (node.type) {
    case 'Metric': {
      const { column, aggregate = column ? 'sum' : 'count' } = node.props;
      return { value: summariser(table, { aggregate, column })(rows) };
    }
    case 'Table': {
      const { columns, sort, descending, pageSize: limit = TABLE_PAGE_SIZE } = node.props;
      // Row actions may read any cell.
      const names = node.children?.length ? undefined : columns?.map(({ name }) => name);
      const query = { where: [...where, ...(node.props.where ?? [])], search, columns: names };
      const page = runQuery(table, { columns: names, sort, descending, limit }, rows);
      return { ...fitPage(page, budget - costOf({ query })), query };
    }
    case 'Chart':
      return fittedChart(table, rows, node, budget);
    default:
      return undefined;
  }
}

function fittedChart(table: DataTable, rows: RowSet, { props }: NodeOf<'Chart'>, budget: number): unknown {
  for (let most = MOST_CHART_VALUES; most >= 10; ) {
    const drawn = drawTable(table, rows, props, most);
    const cost = costOf(drawn);
    if (cost <= budget) return drawn;
    most = Math.floor(most * Math.min(0.6, budget / cost));
  }
  throw new Error('This view has too many widgets to send this one its data.');
}
