import { readsAsChart } from '../chart/plan-chart.ts';
import { readsAsForm } from '../form/plan-form.ts';
import { anyOf, cut, has, without } from '../phrase.ts';
import { readRequest } from '../request.ts';
import { tidy } from '../tidy.ts';
import { clausesOf } from './clauses.ts';
import { ADD, REMOVE } from './grammar.ts';

const STARTS_OVER = /^(?:start (?:over|again)|(?:\w+ ){0,3}new (?:\w+ ){0,2}(?:form|dashboard|view))\b/i;
const REFINES = new RegExp(
  `^(?:${ADD}|${REMOVE}|rename|relabel|retitle|reorder|move|put|change|turn|switch|convert|swap|replace|require|use|keep|limit|exclude|only|just|always|sort|split|stack|facet|filter|format|call|don['’]?t|set(?! up)|(?:one|a) (?:chart|line) (?:per|for each)|(?:order|group|colou?r) (?:by|it))\\b(?!(?: request)? (?:form|dashboard)\\b)`,
  'i',
);
const ONLY_A_LOOK =
  /^(?:as )?(?:an? )?(?:(?:horizontal|vertical|stacked|grouped) )*(?:(?:bar|column|line|area|pie|donut|scatter)s?(?: ?(?:chart|graph|plot))?|histogram)(?: instead)?$/i;
const VIEW_NOUN = anyOf(
  'forms?|dash ?board|survey|questionnaire|quiz|poll|rsvp|wizard|(?:bar|line|pie)?(?:chart|graph|plot)s?|histogram|scatter ?plot|visuali[sz]e|overview',
);
const POINTS_BACK = /\b(?:it|its|this|them|the|all|both|every\w*|should)\b/i;
const ASKS =
  /^(?:(?:make|create|build|generate|design|draw|set up|give|show)(?: me| us)?|(?:i|we)(?:['’]d like| would like| need| want)) /i;
const IS_SETTING =
  /\b(?:required|optional|first|last|instead|too|as well)$|^[^,]*\b(?:placeholder|options|default|title|button|top|min|max)\b/i;

/** Whether text describes a view of its own, rather than a change to the one that is open. */
export function asksForNewView(text: string): boolean {
  const tidied = tidy(text.slice(0, 2000));
  const [clause = ''] = clausesOf(tidied);
  if (has(clause, STARTS_OVER)) return true;
  if (has(clause, REFINES) || has(clause, ONLY_A_LOOK)) return false;

  const noun = cut(clause, VIEW_NOUN);
  const opening = noun?.before ?? cut(clause, / (?:with|of|for) |[:,]/i)?.before ?? clause;
  if (namesSomethingThere(opening)) return false;
  if (noun) return !has(noun.after, /^(?:should|title)\b|\b(?:instead|too|as well)$/i);

  const request = readRequest(tidied);
  if (request.kind) return !has(clause, IS_SETTING) || has(opening, /\b(?:signup|registration)$/i);
  const isList = has(
    tidied,
    /^[^,:]{1,40}(?::| with | [-–—] )|^let (?:users|people) |\bcollect .* for (?:my|our) /i,
  );
  return !has(clause, IS_SETTING) && (readsAsChart(tidied) || (isList && readsAsForm(request.text)));
}

/** As "the chart" does in "make the chart a pie", and "revenue" in "make revenue a bar chart". */
function namesSomethingThere(opening: string): boolean {
  const isAsked = has(`${opening} `, ASKS);
  const subject = without(`${opening} `, ASKS);
  return has(subject.replace(/^IT /, ''), POINTS_BACK) || (isAsked && has(subject, /\S (?:an?|as|into)\b/i));
}
