import { MAX_SERIES } from '../../chart/chart-data.ts';
import { columnTitle } from '../../chart/column-title.ts';
import { suggestGrouping, suggestKind, suggestWording } from '../../chart/suggest.ts';
import { type Columns, distinct, suggestColumns } from '../../chart/suggest-columns.ts';
import type { PropsOf } from '../../project/schema.ts';
import { DRAFT_DATASET } from '../../starters/add-dataset.ts';
import type { Column } from '../../table/read-column.ts';
import type { Table } from '../../table/read-table.ts';
import type { Look } from '../chart/chart-kind.ts';
import { inProse, type Remarks } from '../remarks.ts';
import { unitFormat } from '../unit-format.ts';
import { type Query, readQuery } from './read-query.ts';

/** A chart of the columns that a phrase names. Undefined when its words are about something else. */
export function chartOfTable(
  phrase: string,
  look: Look,
  table: Table,
  remarks: Remarks,
): { title: string; props: PropsOf<'Chart'> } | undefined {
  const query = readQuery(phrase, table);
  const isAboutTable = query.mentions.length > 0 || (query.overTime && query.aggregate === 'count');
  if (!isAboutTable && query.unused.length > 0) return undefined;

  const columns = columnsFor(query, look, table);
  const { x, y, series } = columns;
  const drawn = [x, ...y, ...(series ? [series] : [])];
  const left = query.mentions.map(({ column }) => column.name).filter((name) => !drawn.includes(name));
  const guessed = drawn.filter((name) => !query.mentions.some(({ column }) => column.name === name));
  if (guessed.length > 0)
    remarks.notes.push(`Chose ${inProse(guessed.map((name) => `“${name}”`))} from the data.`);
  remarks.unused.push(...query.unused, ...left);

  const isDated = table.columns.some(({ name, type }) => name === x && type === 'date');
  const suggested = suggestGrouping(
    table,
    columns,
    isDated && query.timeUnit ? { timeUnit: query.timeUnit } : undefined,
  );
  const asked = query.aggregate === 'count' ? undefined : query.aggregate;
  const aggregate = y.length > 0 ? (asked ?? suggested.aggregate) : 'count';
  const grouping = {
    ...(aggregate && { aggregate }),
    ...(suggested.timeUnit && { timeUnit: suggested.timeUnit }),
  };
  if (!query.aggregate && aggregate) {
    const how = aggregate === 'count' ? 'counted' : aggregate === 'sum' ? 'added up' : 'averaged';
    remarks.notes.push(`Rows that share a label are ${how}.`);
  }

  const { title, xTitle, yTitle, format, currency } = suggestWording(table, columns, grouping);
  const props: PropsOf<'Chart'> = {
    ...look,
    chart: look.chart ?? suggestKind(table, columns, grouping),
    dataset: DRAFT_DATASET,
    x,
    ...(y.length > 0 && { y: y.length > 1 ? y : y[0] }),
    ...(series && { series }),
    ...grouping,
    ...(xTitle && { xTitle }),
    ...(yTitle && { yTitle }),
    ...unitFormat(format === 'percent' ? '%' : currency),
  };
  return { title: title ?? columnTitle(x), props };
}

function columnsFor(query: Query, look: Look, table: Table): Columns {
  const usual = suggestColumns(table);
  const { mentions, aggregate } = query;
  if (mentions.length === 0 && !query.overTime && aggregate !== 'count') return usual;

  // A number groups rows when it follows "by" and is the only such column, or has few values.
  const hasCategory = mentions.some(({ column }) => column.type !== 'number') || query.overTime;
  const isCategory = ({ column, groups }: Query['mentions'][number]) =>
    column.type !== 'number' ||
    (groups && (!hasCategory || (mentions.length > 2 && distinct(table, [column.name]) <= MAX_SERIES)));
  const categories = mentions.filter(isCategory).map(({ column }) => column);
  const measures = mentions.filter((mention) => !isCategory(mention)).map(({ column }) => column.name);

  const x = axisFor(categories, query, look, table) ?? usual.x;
  const others = measures.filter((name) => name !== x);
  const countsRows =
    aggregate === 'count' ||
    (!aggregate && categories.length > 0 && distinct(table, [x]) < table.rows.length);
  const y = others.length > 0 || countsRows ? others : usual.y.filter((name) => name !== x);
  const series = look.chart === 'pie' ? undefined : categories.find(({ name }) => name !== x)?.name;
  return { x, y: series || look.chart === 'pie' ? y.slice(0, 1) : y, series };
}

/** Time goes along the axis. Of two categories, one with too many values for a legend does. */
function axisFor(categories: Column[], query: Query, look: Look, table: Table): string | undefined {
  const isDate = ({ type }: Column) => type === 'date';
  const wantsTime =
    query.overTime || (look.chart === 'line' && !categories.some(({ type }) => type === 'number'));
  const date = categories.find(isDate) ?? (wantsTime ? table.columns.find(isDate) : undefined);
  const crowded = categories.find(({ name }) => distinct(table, [name]) > MAX_SERIES);
  const forPie = look.chart === 'pie' ? table.columns.find(({ type }) => type === 'text') : undefined;
  return (date ?? crowded ?? categories[0] ?? forPie)?.name;
}
