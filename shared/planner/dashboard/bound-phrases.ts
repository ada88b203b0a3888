import { isMeasure } from '../../dashboard/profile.ts';
import { namesChart } from '../chart/chart-kind.ts';
import { has } from '../phrase.ts';
import { isGrouping } from '../table/choose-columns.ts';
import { readQuestion } from '../table/read-question.ts';
import { isTime, type Source } from '../table/source.ts';
import { DATES, namesFilter, namesTable } from './widget-words.ts';

const MODIFIER =
  /^(?:colou?red|split|sorted|stacked(?= by|$)|grouped by|broken down|faceted|ordered by|where|excluding|except|highest first|lowest first|descending|ascending)\b/i;
const MOST_JOINED = 30;

/** Over data, "and" and commas also join the columns and values of one widget: `price by city and type`. */
export function rejoined(phrases: string[], source: Source): string[] {
  const joined: string[][] = [];
  for (const phrase of phrases) {
    const last = joined.at(-1);
    if (last && last.length < MOST_JOINED && continues(last.join(' and '), phrase, source)) last.push(phrase);
    else joined.push([phrase]);
  }
  return joined.map((parts) =>
    parts.reduce((text, part) => `${text}${has(part, MODIFIER) ? ',' : ' and'} ${part}`),
  );
}

function continues(previous: string, phrase: string, source: Source): boolean {
  if (has(phrase, MODIFIER) || (has(previous, /\bbetween (?:(?! and ).)+$/i) && !namesChart(phrase)))
    return true;
  if (namesChart(phrase) && !has(phrase, /over time$/i)) return false;
  if (namesTable(phrase) || namesFilter(phrase) || has(phrase, /^an? |:/i)) return false;

  if (namesFilter(previous) && has(phrase, DATES) && has(phrase, /^\S+$/)) return true;

  const [before, next] = [readQuestion(previous, source), readQuestion(phrase, source)];
  const [first] = next.mentions;
  if (next.aggregate || next.ranking.top || next.remarks.unused.length > 0) return false;
  if (
    !first ||
    (next.where.length > 0 && next.where[0]?.column === before.where.at(-1)?.column && has(phrase, /^\S+$/))
  )
    return next.where.length > 0 && before.where.length > 0;

  const isBare = !next.mentions.some(
    (mention) => isGrouping(mention) || (mention !== first && isTime(mention.column)),
  );
  if (namesFilter(previous)) return isBare;
  if (namesTable(previous)) return isBare && before.mentions.some(({ isVague }) => !isVague);

  const groups = before.mentions.filter((mention) => isGrouping(mention) || isTime(mention.column));
  // "Chart of price and cost by city" is not done at "price".
  if (groups.length === 0)
    return (
      namesChart(previous) &&
      before.mentions.length === 1 &&
      (!isBare || before.look.chart === 'scatter') &&
      before.look.chart !== 'histogram'
    );
  return isBare && groups.length === 1 && !isMeasure(first.column) && !first.isVague && !before.ranking.top;
}
