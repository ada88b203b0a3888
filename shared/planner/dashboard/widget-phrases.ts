import { namesChart } from '../chart/chart-kind.ts';
import { isPeriod, readPoint } from '../chart/points.ts';
import { type Item, itemsOf } from '../items.ts';
import { anyOf, bare, cut, has, without } from '../phrase.ts';
import { INTO_COLUMNS, namesFilter, namesTable } from './widget-words.ts';

const INTRODUCTION =
  /^(?:(?:also|and|then|please|it should|(?:i|we) (?:want|need)(?: to see)?|add|include|show(?:ing)?|display|with|(?:\w+ )?(?:metrics|kpis|widgets|cards|tiles)(?=:| for| of|$)|for|of)(?::? |:?$)){1,6}/i;
const LIST_WORDS = anyOf('list|table|feed|leaderboard|checklist|to-?dos?');
const LIST_OPENERS = anyOf('top|bottom|recent|latest|upcoming|best|worst|next steps', '^');
const USUAL_METRIC = anyOf('total|average|revenue|orders|users|customers|visitors|signups|churn|rate|uptime');
const PAIRS = /^\([-\d., ()]+\)$/;
const CHANGE = /^(?:up|down|[+-])(?: by)? ?[$€£]?\d/i;

/** Whether a phrase asks for a list. */
export function namesList(phrase: string): boolean {
  const subject = cut(bare(phrase), /[:(]/)?.before ?? bare(phrase);
  const endsInValue = has(phrase, /^[^:(]*\d[%km]?$/i) && !has(phrase, /top \d+$/i);
  return !endsInValue && (has(subject, LIST_WORDS) || has(subject, LIST_OPENERS));
}

/** Splits a sentence into a phrase for each widget. A chart or a list keeps the entries that follow it. */
export function widgetPhrases(sentence: string, isLine: boolean): string[] {
  const text = without(sentence, INTRODUCTION);
  const items = itemsOf(text);
  const groups: Item[][] = [];

  for (const item of items) {
    const group = groups.at(-1);
    if (group && continues(group, item, isLine)) group.push(item);
    else groups.push([item]);
  }
  return groups.map((group) => group.map((item) => item.text).join(', '));
}

function continues([first, ...entries]: Item[], item: Item, isLine: boolean): boolean {
  if (first && namesChart(first.text) && PAIRS.test(item.text)) return true;
  if (!first || startsWidget(item.text) || entries.at(-1)?.closes || entries.length > 200) return false;
  if (has(first.text, /\)$/)) return false;
  if (namesTable(first.text) && has(first.text, INTO_COLUMNS)) return isLine || !has(item.text, /\d|^an? /i);
  if (namesFilter(first.text) && has(first.text, /\bfilters\b|filter(?:ed)? by/i))
    return item.closes && has(item.text, /^\S+$/);

  const opened = cut(first.text, /:/);
  if (namesChart(first.text))
    return continuesChart(entries.at(-1)?.text ?? opened?.after ?? first.text, item);
  if (CHANGE.test(item.text) && entries.length === 0) return true;
  if (!opened) return false;

  const hasValue = (text: string) => readPoint(text).value !== null;
  const isAlike = hasValue(opened.after) === hasValue(item.text) && !has(item.text, /:/);
  if (namesList(first.text)) return isLine || isAlike;
  // "Visits: Mon 1, Tue 2" and "Tasks: wash, dry" hold entries, but "Orders: 12, users 5" does not.
  return isAlike && Boolean(readPoint(opened.after).label) && (isLine || hasValue(item.text));
}

/** A point continues a chart when it is like the one before: `Tue 2` after `Mon 1`, but not `revenue $5`. */
function continuesChart(previous: string, item: Item): boolean {
  const [last, next] = [readPoint(previous), readPoint(item.text)];
  if (last.value === null || next.value === null) return false;
  if (next.unit && next.unit !== last.unit) return false;
  if (USUAL_METRIC.test(next.label) && !USUAL_METRIC.test(last.label)) return false;
  return !next.label || (Boolean(last.label) && (!isPeriod(last.label) || isPeriod(next.label)));
}

function startsWidget(phrase: string): boolean {
  return (
    namesChart(phrase) ||
    namesFilter(phrase) ||
    has(phrase, /^(?:an? )?(?:list|table|metric|kpi)\b|^(?:top|recent) /i) ||
    (has(phrase, /^an? /) && namesList(phrase))
  );
}
