import { readsAsChart } from '../chart/plan-chart.ts';
import { readsAsForm } from '../form/plan-form.ts';
import { anyOf, cut, has, without } from '../phrase.ts';
import { readRequest } from '../request.ts';
import { tidy } from '../tidy.ts';
import { clausesOf } from './clauses.ts';
import { ADD, REMOVE } from './grammar.ts';

const REFINES = new RegExp(
  `^(?:${ADD}|${REMOVE}|rename|relabel|retitle|reorder|move|put|change|turn|switch|convert|swap|replace|require|use|keep|limit|exclude|only|just|always|sort|split|stack|facet|filter|format|call|don['’]?t|set(?! up)|(?:one|a) (?:chart|line) (?:per|for each)|(?:order|group|colou?r) (?:by|it))\\b(?! (?:form|dashboard)\\b)`,
  'i',
);
const POINTS_BACK = /\b(?:it|its|this|them|the|all|both|every\w*|instead|should|too|as well)\b/i;
const MAKES = /^(?:make|create|build|generate|design|draw|set up|give me|show me|i (?:need|want))\b/i;
const VIEW_NOUN = anyOf(
  'forms?|dash ?board|survey|questionnaire|quiz|poll|rsvp|wizard|(?:bar|line|pie)?(?:chart|graph|plot)|histogram|scatter ?plot|visuali[sz]e|overview',
);
const ONLY_A_LOOK =
  /^(?:as )?(?:an? )?(?:(?:horizontal|vertical|stacked|grouped) )*(?:\w+ ?(?:chart|graph|plot)|histogram)(?: instead)?$/i;

/** Whether text describes a view of its own, rather than a change to the one that is open. */
export function asksForNewView(text: string): boolean {
  const tidied = tidy(text.slice(0, 2000));
  const [clause = ''] = clausesOf(tidied);
  if (has(clause, /^(?:start (?:over|again)|(?:\w+ ){0,3}new (?:\w+ ){0,2}(?:form|dashboard|view))\b/i))
    return true;
  if (has(clause, REFINES) || has(clause, ONLY_A_LOOK)) return false;

  // In "make the chart a pie" something that is there comes first, and in "make a chart of the sales" it does not.
  const noun = cut(clause, VIEW_NOUN);
  const opening = noun?.before ?? cut(clause, / (?:with|of|for) |[:,]/i)?.before ?? clause;
  if (has(opening, POINTS_BACK) || has(noun?.after ?? '', /^(?:should|title|instead)\b| instead$/i))
    return false;
  if (noun)
    return (
      !has(without(opening, MAKES), /\S (?:an?|as|into) /i) ||
      has(opening, /^(?:me|us|i|we|can)\b|\b(?:me|us|need|want|like) /i)
    );

  if (
    has(tidied, /^[^,:]{1,40}(?::| with) |^let (?:users|people) /i) &&
    readsAsForm(readRequest(tidied).text) &&
    !has(opening, /required|optional|placeholder/i)
  )
    return true;
  const isHinted =
    readRequest(clause).kind !== undefined &&
    !has(clause, /\b(?:required|optional|first|last|bars|pie|donut|fields|metrics)$/i);
  return (
    (isHinted && !has(clause, /^(?:make|show) (?!an? |me )/i)) ||
    (!has(clause, /^\w+ (?:to|by) /) && readsAsChart(tidied) && !has(tidied, /\b(?:top|min|max|step)\b/i))
  );
}
