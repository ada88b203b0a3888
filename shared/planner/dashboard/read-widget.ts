import { LIMITS } from '../../limits.ts';
import type { Widget } from '../../starters/drafts.ts';
import type { Table } from '../../table/read-table.ts';
import { amountsIn } from '../chart/amount.ts';
import { namesChart } from '../chart/chart-kind.ts';
import { readsAsChart } from '../chart/plan-chart.ts';
import { readPoint } from '../chart/points.ts';
import { readChart } from '../chart/read-chart.ts';
import { entriesOf, isAside } from '../items.ts';
import { anyOf, around, bare, cut, has, inside, toLabel, trimMarks, without, wordCount } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';
import { takeTitle } from '../request.ts';
import { sampleValue } from '../sample.ts';
import { listOfTable, metricOfTable } from '../table/widgets-of-table.ts';
import { unitFormat } from '../unit-format.ts';
import { namesList } from './widget-phrases.ts';

export interface ReadWidget {
  widget: Widget;
  /** Its title, if its contents are invented. */
  sample?: string;
}

const LONGEST_TITLE = 7;
const LIST_NOUN = /^(?:list|table|feed)(?: (?:of|for|with|showing)\b|$)|(?<!to-?do|wait) (?:list|table)$/i;
const METRIC_NOUN =
  /^(?:metric|kpi|card|tile|counter|stat)(?: for| of| showing|:)? | (?:metric|kpi|card|tile|counter)(?=$|[ :]+[$€£]?\d)/i;
const NOTE = /\(_*\)$|,? (?=(?:up|down)(?: by)? [$€£]?\d)|(?<=[\d%km]),? (?=\+\d)/i;
const SPAN = /^ ?(?:days?|weeks?|months?|years?|hours?)\b/i;

/** Reads a phrase as a chart, a list or a metric. */
export function readWidget(
  given: string,
  table: Table | undefined,
  remarks: Remarks,
): ReadWidget | undefined {
  const phrase = bare(given);
  if (isAside(phrase) || !/[\p{L}\d]/u.test(phrase)) return undefined;
  if (namesChart(phrase)) return chartWidget(phrase, table, remarks);
  if (namesList(phrase)) return listWidget(phrase, table, remarks);

  const entries = entriesIn(phrase)?.entries ?? [];
  const isGrouped = has(
    phrase,
    anyOf(table ? 'by|per|monthly|weekly|daily|yearly' : 'by|per (?:day|week|month)'),
  );
  if ((entries.length > 1 && readsAsChart(phrase)) || (isGrouped && amountsIn(phrase).length === 0)) {
    return chartWidget(phrase, table, remarks);
  }
  const isList =
    entries.length > 1 &&
    amountsIn(phrase).length === 0 &&
    has(inside(entriesIn(phrase)?.list ?? ''), /[,;]/);
  return isList ? listWidget(phrase, table, remarks) : metricWidget(phrase, table, remarks);
}

function chartWidget(phrase: string, table: Table | undefined, remarks: Remarks): ReadWidget | undefined {
  const { title: given, text } = takeTitle(phrase);
  const chart = readChart(text, table, remarks);
  if (!chart) return undefined;
  const title = given ?? chart.title;
  if (!chart.isSample) return { widget: { type: 'Chart', props: { title, ...chart.props } } };
  return {
    widget: { type: 'Chart', props: { ...chart.props, title, sample: true } },
    sample: title,
  };
}

function listWidget(phrase: string, table: Table | undefined, remarks: Remarks): ReadWidget | undefined {
  const { title: given, text } = takeTitle(phrase);
  const found = entriesIn(text);
  const subject = found?.subject ?? text;
  const title = given ?? (toLabel(bare(without(subject, LIST_NOUN))) || 'List');
  if (has(subject, anyOf('table')))
    remarks.notes.push(`“${title}” is a list, the nearest widget there is to a table.`);
  if (found?.entries.length) {
    return {
      widget: { type: 'List', props: { title, items: listItems(found.entries.slice(0, LIMITS.typedRows)) } },
    };
  }

  const length = Math.min(Number(/\b\d{1,2}\b/.exec(title)?.[0]) || (table ? 5 : 3), 20);
  if (table) {
    const widget = listOfTable(title, length, table);
    return widget && { widget };
  }
  const items = Array.from({ length }, (_, index) => `Item ${index + 1}`);
  return { widget: { type: 'List', props: { title, items, sample: true } }, sample: title };
}

function metricWidget(phrase: string, table: Table | undefined, remarks: Remarks): ReadWidget | undefined {
  const note = cut(phrase, NOTE);
  const text = without(note?.before || phrase, METRIC_NOUN);
  const aside = note?.before ? inside(trimMarks(note.match) || note.after) : '';
  const inText = figureIn(text);
  const figure = inText ?? (/^[-$€£]?\d/.test(aside) ? figureIn(`${text}: ${aside}`) : undefined);

  const title = toLabel(bare(figure?.title ?? text));
  if (!title || wordCount(title) > LONGEST_TITLE) return undefined;
  if (figure) {
    const label = [figure.rest, inText && aside].filter(Boolean).join(', ');
    const props = { title, value: figure.value, ...(label && { label }), ...unitFormat(figure.unit) };
    return { widget: { type: 'Metric', props } };
  }

  if (table) {
    const widget = metricOfTable(phrase, table, remarks);
    return widget && { widget };
  }
  const { value, unit } = sampleValue(title);
  const props = { title: aside ? `${title} (${aside})` : title, value, sample: true, ...unitFormat(unit) };
  return { widget: { type: 'Metric', props }, sample: title };
}

/** The figure of `orders 12`, `12 orders`, `latency 120ms` or `status: healthy`. */
function figureIn(
  text: string,
): { title: string; value: number | string; unit?: string; rest?: string } | undefined {
  const named = (words: string) => without(trimMarks(words), / (?:is|are|of|at|was)$/i);
  const measured = cut(
    text,
    /(?<= )\d[\d.,]{0,12}(?: ?(?:ms|s|sec|min|mins|minutes|h|hrs|[kmgt]b|kg|km|°[cf]?)|x|\/\d{1,4}|m \d+s)$/i,
  );
  if (measured) return { title: named(measured.before), value: measured.match };

  // The 30 of "signups in the last 30 days" is part of the title.
  const amounts = amountsIn(text).filter(
    ({ before, after }) => !(/(?:last|past|next) $/i.test(before) && SPAN.test(after)),
  );
  const amount = amounts.find(({ unit }) => unit) ?? amounts.find(({ after }) => !after) ?? amounts[0];
  if (amount) {
    const { value, unit, before, after } = amount;
    if (!bare(before)) return { title: without(after.trim(), /^(?:in|of) /i), value, unit };
    return { title: named(before), value, unit, rest: trimMarks(after) };
  }

  const stated = cut(text, /[:=]| (?="_*"$)/);
  return stated?.before && stated.after ? { title: stated.before, value: inside(stated.after) } : undefined;
}

function entriesIn(phrase: string): { subject: string; list: string; entries: string[] } | undefined {
  const colon = cut(phrase, /:/);
  const bracket = cut(phrase, /\(_*\)/);
  const [subject, list] = colon
    ? [colon.before, colon.after]
    : bracket
      ? [around(bracket), bracket.match]
      : [];
  if (subject === undefined || list === undefined) return undefined;
  return { subject, list, entries: entriesOf(has(list, /^\(/) ? inside(list) : list) };
}

/** Entries that all end in a number are labels with values. */
function listItems(entries: string[]): (string | { label: string; value: number | string })[] {
  const items = entries.flatMap((entry) => {
    const { label, value, unit, rest } = readPoint(entry);
    const isPair = label && value !== null && !rest && entry.startsWith(label);
    return isPair ? { label, value: unit ? inside(trimMarks(entry.slice(label.length))) : value } : [];
  });
  const isNumbered = new Set(items.map(({ label }) => label)).size < items.length;
  return items.length === entries.length && !isNumbered ? items : entries;
}
