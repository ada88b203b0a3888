import { anyOf, bare, cut, has } from '../phrase.ts';

export const METRIC_NOUN =
  /^(?:metric|kpi|card|tile|counter|stat)(?: for| of| showing|:)? | (?:metric|kpi|card|tile|counter)(?=$|[ :]+[$€£]?\d)/i;
export const TABLE_NOUN = anyOf(
  '(?:(?:sortable|searchable|data|details?|full) )?(?:table|grid)|raw (?:data|rows)|(?:all )?(?:the )rows$',
);
export const INTO_COLUMNS =
  /:| (?:with|showing)(?: the)?(?: columns?(?: for)?)?:? | columns?:? |(?=\(_*\)$)/i;
export const DATES = anyOf('dates?|time|period');
export const SEARCH = anyOf('search(?: box| bar| field| filter|$)');

const FILTER = anyOf(
  'filter(?:s|able|ing)?|filtered by|drop ?downs?|selectors?|pickers?|slicers?|sliders?|date range',
);

/** Whether a phrase asks for a table. */
export function namesTable(phrase: string): boolean {
  return has(subjectOf(phrase), TABLE_NOUN);
}

/** Whether a request is for rows, and not for a chart of them: `list open tickets`, `table of visits`. */
export function asksForRows(request: string): boolean {
  return has(request, /^(?:(?:\w+ )?table(?: of| with| showing|:|$)|list )/i);
}

/** Whether a phrase asks for a control that narrows the view. */
export function namesFilter(phrase: string): boolean {
  const subject = subjectOf(phrase);
  return (
    !namesTable(phrase) &&
    !has(subject, /\d|chart|graph|plot/i) &&
    (has(subject, FILTER) || has(subject, SEARCH))
  );
}

function subjectOf(phrase: string): string {
  return cut(bare(phrase), /[:(]/)?.before ?? bare(phrase);
}
