import { figureTitle } from '../../chart/chart-title.ts';
import { columnTitle } from '../../chart/column-title.ts';
import { shownColumn, tableOf } from '../../dashboard/dashboard-of.ts';
import { aggregateOf } from '../../dashboard/measuring.ts';
import { metric } from '../../dashboard/metrics.ts';
import { isMeasure, type Profile } from '../../dashboard/profile.ts';
import type { PropsOf } from '../../project/schema.ts';
import { DRAFT_DATASET as dataset } from '../../starters/add-dataset.ts';
import { filterProps } from '../../starters/column-widgets.ts';
import { slug } from '../../text/names.ts';
import type { Remarks } from '../remarks.ts';
import { isGrouping } from './choose-columns.ts';
import { narrowed, withConditions } from './narrowed.ts';
import type { Question } from './read-question.ts';
import { isTime, namesRows, type Source } from './source.ts';

const MOST_COLUMNS = 100;

/** The one figure that answers a question, if one does: `average price`, `number of visits in 2024`. */
export function metricOfTable(
  question: Question,
  source: Source,
  remarks: Remarks,
): PropsOf<'Metric'> | undefined {
  const { mentions, where, look, asks, ranking } = question;
  const [mention, ...others] = mentions;
  // "Price in Spain" must not show that of all rows because Spain is not in the data.
  const isOneFigure =
    question.remarks.unused.length === 0 &&
    others.every(({ isVague }) => isVague) &&
    !look.chart &&
    !asks &&
    !ranking.by;
  const figure = isOneFigure && !(mention && isGrouping(mention)) && figureOf(question, source);
  if (!figure) return undefined;

  const { where: _, ...props } = figure;
  remarks.notes.push(...question.remarks.notes);
  if (!props.column) remarks.notes.push('A figure that names no column counts rows.');
  return { ...props, title: withConditions(props.title, where, source), ...narrowed(where, source, remarks) };
}

function figureOf(
  { mentions: [mention], aggregate, noun, where }: Question,
  { shape }: Source,
): PropsOf<'Metric'> | undefined {
  const counts = !aggregate || aggregate === 'count' || aggregate === 'sum';
  const rows = { title: columnTitle(noun ?? 'Rows'), aggregate: 'count' } as const;
  if (!mention)
    return aggregate === 'count' || (counts && (aggregate || where.length > 0)) ? rows : undefined;

  const { column, isVague, channel } = mention;
  const { name } = column;
  if (column.type === 'number' && aggregate !== 'distinct' && (isMeasure(column) || !counts)) {
    // "How many prices are over 100" counts rows, and "how many units" adds them up.
    if (aggregate === 'count' && where.some((test) => test.column === name)) return rows;
    if (aggregate === 'count' && (column.role !== 'amount' || channel !== 'counted')) return undefined;
    return metric(
      column,
      !aggregate || aggregate === 'count' ? aggregateOf(column, shape) : aggregate,
      shape,
    );
  }
  if (column.type === 'date' && (aggregate === 'min' || aggregate === 'max'))
    return { title: figureTitle(name, aggregate), column: name, aggregate, format: 'date' };
  if (isTime(column)) return isVague && counts ? rows : undefined;
  if (!counts && aggregate !== 'distinct') return undefined;
  return {
    title: noun ? columnTitle(noun) : `${columnTitle(name)}: distinct`,
    column: name,
    aggregate: 'distinct',
  };
}

/** The rows that a question asks for, with the columns that it names, or else the most telling. */
export function rowsOfTable(
  question: Question,
  isLatest: boolean,
  source: Source,
  remarks: Remarks,
): PropsOf<'Table'> {
  const { mentions, where, ranking, sortedBy } = question;
  const usual = tableOf(source.shape);
  const ranked =
    ranking.by && mentions.findLast((mention) => isGrouping(mention) || isMeasure(mention.column))?.column;
  const by = sortedBy ?? (ranked || (isLatest ? source.shape.time : undefined));
  const descending = ranking.isAscending === undefined ? by?.type !== 'text' : !ranking.isAscending;

  const listed = mentions.filter(
    ({ channel, isVague }) => channel !== 'sort' && !(isVague && mentions.length === 1),
  );
  const columns = listed.map(({ column }) => column).slice(0, MOST_COLUMNS);
  const shown = columns.length > 1 ? columns.map(shownColumn) : usual.columns;
  const order = by
    ? { sort: by.name, descending }
    : usual.sort && columns.length < 2 && { sort: usual.sort, descending: usual.descending };

  remarks.notes.push(...question.remarks.notes);
  return {
    title: withConditions('Rows', where, source),
    ...narrowed(where, { ...source, shape: { ...source.shape, totals: [] } }, remarks),
    columns: shown,
    ...order,
    ...(ranking.top && { pageSize: ranking.top }),
    search: true,
    download: true,
  };
}

/** The filter that suits a column, or with none a search of the rows. */
export function filterOfTable(column?: Profile): PropsOf<'Filter'> {
  if (!column || (namesRows(column) && column.values.length > 100))
    return { dataset, label: 'Search', input: 'search', name: 'search' };
  return {
    dataset,
    ...filterProps({ name: column.name, type: column.type }),
    name: slug(column.name, 'filter'),
  };
}
