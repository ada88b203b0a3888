import { isMeasure } from '../../dashboard/profile.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { namesChart } from '../chart/chart-kind.ts';
import { anyOf, around, bare, cut, has, toLabel, without } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';
import { takeTitle } from '../request.ts';
import { chartOfTable } from '../table/chart-of-table.ts';
import { isGrouping } from '../table/choose-columns.ts';
import { isAboutTable, type Question, readQuestion } from '../table/read-question.ts';
import { isTime, type Source } from '../table/source.ts';
import { filterOfTable, metricOfTable, rowsOfTable } from '../table/widgets-of-table.ts';
import { DATES, METRIC_NOUN, namesFilter, namesTable, SEARCH, TABLE_NOUN } from './widget-words.ts';

const FILTER_WORDS = anyOf(
  'filter(?:s|ed|able|ing)?|drop ?downs?|selectors?|pickers?|slicers?|sliders?|range|select|choose|pick',
);
const LIST_NOUN = anyOf('list|feed|leaderboard|ranking');
const LATEST = anyOf('(?:\\d{1,2} )?(?:(?:most )?recent|latest|newest)(?: \\d{1,2})?');

/** The widgets on the dataset that a phrase asks for. None if it is about something else. */
export function boundWidgets(phrase: string, source: Source, remarks: Remarks): DraftNode[] {
  const { title, text } = takeTitle(bare(phrase));
  if (namesFilter(text)) return filters(text, source, remarks);

  const isTable = namesTable(text);
  const isList = has(text, LIST_NOUN) || has(text, LATEST);
  const plain = [TABLE_NOUN, LIST_NOUN, LATEST, METRIC_NOUN].reduce(
    (rest, words) => without(rest, words),
    text,
  );
  const question = readQuestion(namesChart(text) ? text : plain, source);
  const titled = <T>(props: T) => ({ ...props, ...(title && { title }) });

  if ((isTable || isList) && !namesChart(text) && !isSummary(question)) {
    const props = rows(question, text, source, remarks);
    return props ? [{ type: 'Table', props: titled(props) }] : [];
  }

  const figure = namesChart(text) ? undefined : metricOfTable(question, source, remarks);
  if (figure)
    return [
      {
        type: 'Metric',
        props: titled({ ...figure, ...(isSaidInFull(question) && { title: toLabel(bare(plain)) }) }),
      },
    ];

  const chart = (namesChart(text) || isDrawable(question)) && chartOfTable(question, source, remarks);
  if (!chart) return [];
  if (isTable) remarks.notes.push(`A table shows rows as they are, so “${chart.title}” is a chart.`);
  const lying = chart.props.chart === 'bar' && chart.props.top && { horizontal: true };
  return [{ type: 'Chart', props: titled({ title: chart.title, ...lying, ...chart.props }) }];
}

function filters(text: string, source: Source, remarks: Remarks): DraftNode[] {
  const search = cut(text, SEARCH);
  const plain = without(without(search ? around(search) : text, FILTER_WORDS), FILTER_WORDS);
  const { mentions, where, remarks: own } = readQuestion(plain, source);
  // "Filter by date" names the dates, whatever their column is called.
  const dates = own.unused.some((words) => has(words, DATES)) ? source.shape.time : undefined;
  const tested = source.shape.columns.filter(({ name }) => where.some(({ column }) => column === name));
  const columns = [...mentions.map(({ column }) => column), ...tested, ...(dates ? [dates] : [])];

  const props = search ? [filterOfTable()] : [...new Set(columns)].map((column) => filterOfTable(column));
  if (props.length > 0) remarks.unused.push(...own.unused.filter((words) => !dates || !has(words, DATES)));
  return props.map((each) => ({ type: 'Filter', props: each }));
}

/** "Table of parcels" is of the rows, whatever they are called. "Table of late parcels" must not be of them all. */
function rows(question: Question, text: string, source: Source, remarks: Remarks) {
  const { unused } = question.remarks;
  const isNoun = unused.length === 1 && /^\p{L}+s$/u.test(unused[0] ?? '');
  if (!isNoun && !isAboutTable(question)) return undefined;

  const latest = cut(text, LATEST)?.match;
  const pageSize = Number(/\d+/.exec(latest ?? '')?.[0]);
  const props = {
    ...rowsOfTable(question, Boolean(latest), source, remarks),
    ...(pageSize > 0 && { pageSize }),
  };
  remarks.unused.push(...unused);
  const subject = toLabel(bare(without(without(text, TABLE_NOUN), /^(?:list(?: of)?|of)(?: all)? /i)));
  const isNamed = subject && unused.length === 0 && !has(subject, /,| and |sort|^with/i);
  return isNamed ? { ...props, title: subject } : props;
}

/** Whether rows have to be combined, which a table does not do. */
function isSummary({ aggregate, mentions, ranking }: Question): boolean {
  const kinds = mentions.filter(
    ({ column, isVague }) => column.role === 'category' || (isTime(column) && !isVague),
  );
  const hasMeasure = mentions.some(({ column }) => isMeasure(column));
  return (
    Boolean(aggregate) ||
    kinds.some((kind) => (ranking.top ? kind.channel !== 'sort' : hasMeasure && isGrouping(kind)))
  );
}

function isDrawable({ mentions, look, asks, ranking }: Question): boolean {
  return (
    mentions.length > 1 ||
    mentions.some((mention) => isGrouping(mention) || isTime(mention.column)) ||
    Boolean(look.chart || asks || ranking.top)
  );
}

/** A bare "price" does not say whether it is a total or an average, so the title must. */
function isSaidInFull({ aggregate, mentions }: Question): boolean {
  return Boolean(aggregate) || !mentions.some(({ column }) => isMeasure(column));
}
