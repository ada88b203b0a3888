import { COUNT, countOf } from '../items.ts';
import { cut, inside, takeParts, toLabel, trimMarks, without } from '../phrase.ts';
import type { Layout } from './form-layout.ts';

/** What a description says about the form as a whole. */
export interface FormSettings extends Layout {
  submitText?: string;
  successText?: string;
  description?: string;
}

const BUTTON = '(?:(?:submit |send )?button(?: text| label)?|submit(?: text| label)?)';
const SAYING =
  '(?:(?:that |which |should )?(?:says?|saying|reads?|reading)|label+ed|called|named|with (?:the )?(?:text|label)|should be|is)';
const LEAD = '(?:with )?(?:an? |the )?';
const BUTTON_THEN_TEXT = new RegExp(`(?<!radio )\\b${LEAD}${BUTTON}(?: ${SAYING}:? |: ?| (?=["(]))`, 'i');
const TEXT_THEN_BUTTON = new RegExp(
  `(?:\\b(?:an?|the) )?"_*" ${BUTTON}|\\b(?:an? |the )(?!radio)\\w{1,20}(?: (?!radio)\\w{1,20})? button\\b|\\bsubmit button\\b`,
  'i',
);
const QUOTE = `(?: ${SAYING})?:? (?<quote>"_*")`;
const SUCCESS = new RegExp(
  `\\b${LEAD}(?:(?:success|thank[ -]you|confirmation) (?:message|text)|(?:after|on) submit(?:ting)?,? (?:show|say))${QUOTE}`,
  'di',
);
const DESCRIPTION = new RegExp(`\\b${LEAD}(?:description|subtitle|intro(?: text)?)${QUOTE}`, 'di');
const COLUMNS = new RegExp(
  `(?:\\b(?:laid out |arranged )?(?:in|using|with) )?(?:\\ban? )?\\b(?<count>${COUNT})[ -]columns?(?: layout)?\\b`,
  'di',
);
const IN_STEPS = new RegExp(
  `\\b(?:(?:split |divided )?(?:in|into|over|across)|with) (?:(?<count>${COUNT})|multiple|several) (?:steps|pages)\\b(?! to )|\\b(?:split|divided) into steps\\b|\\bwith steps(?=:| [^,(]{1,40}\\()`,
  'di',
);
const STEPPED = new RegExp(
  `^[^,:\\n]{0,40}?\\b(?:(?:(?<count>${COUNT})|multi)[ -]?(?:step|page)|wizard)\\b`,
  'i',
);

/** Takes the button, the messages and the layout out of a description. */
export function takeSettings(description: string): { text: string; settings: FormSettings } {
  let text = description;
  function take(pattern: RegExp) {
    const taken = takeParts(text, pattern);
    if (taken) text = rejoin(taken.before, taken.after);
    return taken?.parts;
  }

  const quoted = (pattern: RegExp) => inside(take(pattern)?.quote ?? '') || undefined;
  const messages = { successText: quoted(SUCCESS), description: quoted(DESCRIPTION) };
  const columns = Math.min(countOf(take(COLUMNS)?.count ?? '1'), 6);
  const stepped = take(IN_STEPS) ?? STEPPED.exec(text)?.groups;
  const steps = stepped && countOf(stepped.count ?? '0');

  const { text: rest, submitText } = takeSubmitText(text);
  return { text: rest, settings: { ...messages, columns, steps, submitText } };
}

function takeSubmitText(text: string): { text: string; submitText?: string } {
  const before = cut(text, BUTTON_THEN_TEXT);
  if (before) {
    const end = cut(before.after, /(?<=^["(]_*[")])|[,;.\n]| and |$/);
    const submitText = toLabel((end?.before ?? '').replace(/^\((.*)\)$/, '$1')).trim() || undefined;
    return { text: rejoin(before.before, end?.after ?? ''), submitText };
  }

  const after = cut(text, TEXT_THEN_BUTTON);
  if (!after) return { text };
  const words = without(without(after.match, /(?<=" )submit button$| button$/i), /^(?:an?|the) /i);
  return { text: rejoin(after.before, after.after), submitText: toLabel(words).trim() || undefined };
}

function rejoin(before: string, after: string): string {
  const joint = /^(?:with|form|survey)\b/i.test(after) ? ' ' : after.startsWith(':') ? ': ' : ', ';
  return trimMarks(`${trimMarks(without(before, / (?:and|with)$/i))}${joint}${trimMarks(after)}`);
}
