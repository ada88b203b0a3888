import type { Grain } from '../chart/time.ts';
import { uniqueName } from '../text/names.ts';
import {
  allRows,
  type Column,
  columnOf,
  type DataTable,
  type Row,
  type RowSet,
  recordsOf,
} from './data-table.ts';
import { dictionaryOf } from './dictionary.ts';
import { groupRows } from './group.ts';
import { periodsOf } from './periods.ts';
import { rowsMentioning } from './search.ts';
import { sortRows } from './sort.ts';
import { type Summary, summariser } from './summary.ts';
import { rowsWhere, type Where } from './where.ts';

/** Applied in the order of its keys. */
export interface Query {
  where?: Where[];
  search?: string;
  groupBy?: string[];
  /** Groups the date columns of `groupBy` by period. */
  timeUnit?: Grain;
  /** One row for each group, or one in all. Groups are counted if there is none. */
  aggregates?: Summary[];
  sort?: string;
  descending?: boolean;
  offset?: number;
  limit?: number;
  columns?: string[];
}

export interface Page {
  columns: Column[];
  rows: Row[];
  /** How many rows there are before paging. */
  total: number;
}

/** Answers a query, over all of a table or some of its rows. Throws if it names what the table lacks. */
export function runQuery(source: DataTable, query: Query, within?: RowSet): Page {
  const matching = rowsMentioning(source, query.search ?? '', rowsWhere(source, query.where ?? [], within));
  const isSummary = Boolean(query.groupBy?.length || query.aggregates?.length);
  const table = isSummary ? summarise(source, matching, query) : source;
  const found = isSummary ? allRows(table) : matching;

  const sort = query.sort ?? query.groupBy?.[0];
  const sorted = sort ? sortRows(columnOf(table, sort).cells, found, query.descending) : found;

  const { offset = 0, limit = sorted.length } = query;
  const columns = query.columns?.length ? query.columns.map((name) => describe(table, name)) : table.columns;
  return {
    columns,
    rows: recordsOf(table, sorted.slice(offset, offset + limit), columns),
    total: sorted.length,
  };
}

function summarise(table: DataTable, rows: RowSet, { groupBy = [], timeUnit, aggregates }: Query): DataTable {
  const keys = [...new Set(groupBy)].map((name) => columnOf(table, name));
  const byPeriod = ({ type }: Column) => type === 'date' && timeUnit;
  const groups = groupRows(
    rows,
    keys.map((key) => (timeUnit && byPeriod(key) ? periodsOf(key.cells, timeUnit) : dictionaryOf(key.cells))),
  );

  const summaries: Summary[] = aggregates?.length ? aggregates : [{ aggregate: 'count' }];
  const columns = keys.map(
    (key): Column => (byPeriod(key) ? { name: key.name, type: 'text' } : describe(table, key.name)),
  );
  for (const summary of summaries) columns.push(summaryColumn(table, summary, columns));

  const cells = [
    ...keys.map((_, at) => groups.map(({ key }) => key[at] ?? null)),
    ...summaries.map((summary) => groups.map(({ rows }) => rows).map(summariser(table, summary))),
  ];
  return { columns, cells, length: groups.length };
}

/** Named `count`, or like `sum_Sales`. */
function summaryColumn(table: DataTable, { aggregate, column }: Summary, before: Column[]): Column {
  const name = uniqueName(
    column ? `${aggregate}_${column}` : aggregate,
    new Set(before.map(({ name }) => name)),
  );
  const counts = !column || aggregate === 'count' || aggregate === 'distinct';
  return counts ? { name, type: 'number' } : { ...describe(table, column), name };
}

function describe(table: DataTable, name: string): Column {
  const { type, unit } = columnOf(table, name);
  return { name, type, ...(unit && { unit }) };
}
