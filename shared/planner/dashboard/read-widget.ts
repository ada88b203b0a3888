import { LIMITS } from '../../limits.ts';
import type { DraftNode } from '../../starters/draft.ts';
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
import { unitFormat } from '../unit-format.ts';
import { sampleTable } from './sample-table.ts';
import { namesList } from './widget-phrases.ts';
import { METRIC_NOUN, namesTable } from './widget-words.ts';

const LONGEST_TITLE = 7;
const LIST_NOUN = /^(?:list|feed)(?: (?:of|for|with|showing)\b|$)|(?<!to-?do|wait) list$/i;
const NOTE = /\(_*\)$|,? (?=(?:up|down)(?: by)? [$€£]?\d)|(?<=[\d%km]),? (?=\+\d)/i;
const SPAN = /^ ?(?:days?|weeks?|months?|years?|hours?)\b/i;

/** Reads a phrase as a chart, a table, a list or a metric. Values that it lacks are invented, and marked so. */
export function readWidget(
  given: string,

  remarks: Remarks,
): DraftNode | undefined {
  const phrase = bare(given);
  if (isAside(phrase) || !/[\p{L}\d]/u.test(phrase)) return undefined;
  if (namesChart(phrase)) return chartWidget(phrase, remarks);
  if (namesTable(phrase)) return sampleTable(phrase);
  if (namesList(phrase)) return listWidget(phrase);

  const entries = entriesIn(phrase)?.entries ?? [];
  const isGrouped = has(phrase, anyOf('by|per (?:day|week|month)'));
  if ((entries.length > 1 && readsAsChart(phrase)) || (isGrouped && amountsIn(phrase).length === 0)) {
    return chartWidget(phrase, remarks);
  }
  const isList =
    entries.length > 1 &&
    amountsIn(phrase).length === 0 &&
    has(inside(entriesIn(phrase)?.list ?? ''), /[,;]/);
  return isList ? listWidget(phrase) : metricWidget(phrase);
}

function chartWidget(phrase: string, remarks: Remarks): DraftNode {
  const { title, text } = takeTitle(phrase);
  const chart = readChart(text, remarks);
  return { type: 'Chart', props: { title: title ?? chart.title, ...chart.props } };
}

function listWidget(phrase: string): DraftNode {
  const { title: given, text } = takeTitle(phrase);
  const found = entriesIn(text);
  const title = given ?? (toLabel(bare(without(found?.subject ?? text, LIST_NOUN))) || 'List');
  if (found?.entries.length)
    return { type: 'List', props: { title, items: listItems(found.entries.slice(0, LIMITS.typedRows)) } };

  const length = Math.min(Number(/\b\d{1,2}\b/.exec(title)?.[0]) || 3, 20);
  const items = Array.from({ length }, (_, index) => `Item ${index + 1}`);
  return { type: 'List', props: { title, items, sample: true } };
}

function metricWidget(phrase: string): DraftNode | undefined {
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
    return { type: 'Metric', props };
  }

  const { value, unit } = sampleValue(title);
  const props = { title: aside ? `${title} (${aside})` : title, value, sample: true, ...unitFormat(unit) };
  return { type: 'Metric', props };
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
