import { kindTakes } from '../../catalog/forms.ts';
import { isToggle, toChoices } from '../../form/fields.ts';
import type { PropsOf } from '../../project/schema.ts';

type Field = PropsOf<'Field'>;

const LIMIT =
  /\b(min(?:imum)?|at least|max(?:imum)?|at most|up to|step)[ :=]+(\d{1,9}(?:\.\d{1,9})?)(?: (char(?:acter)?s?|letters)\b)?/gi;
const DEFAULT = /\bdefaults?(?: to| is| of)?[ :=]+"?(.{1,200}?)"?$/i;

/** The props that `min 1 max 5`, `up to 200 characters` or `default 3` ask for, if all of it suits the field. */
export function readLimits(phrase: string, field: Field): Partial<Field> | undefined {
  const usual = DEFAULT.exec(phrase);
  const text = phrase.slice(0, usual?.index);
  if (!/^(?:[ ,]|and)*$/i.test(text.replace(LIMIT, ''))) return undefined;

  const entries = [...text.matchAll(LIMIT)].map(([, word = '', number, unit]) => {
    const side = /^step/i.test(word) ? 'step' : /min|least/i.test(word) ? 'min' : 'max';
    return [unit ? `${side}Length` : side, Number(number)] as const;
  });
  const suits = ([prop, value]: (typeof entries)[number]) =>
    prop !== 'stepLength' &&
    kindTakes(field.input, prop) &&
    (prop === 'step' ? value > 0 : !prop.endsWith('Length') || Number.isInteger(value));
  if (!entries.every(suits)) return undefined;
  return { ...Object.fromEntries(entries), ...(usual?.[1] && { default: defaultOf(usual[1], field) }) };
}

function defaultOf(text: string, { input, options }: Field): Field['default'] {
  if (isToggle(input)) return /^(?:on|yes|true|checked)$/i.test(text);
  const choice = toChoices(options).find(({ label }) => label.toLowerCase() === text.toLowerCase());
  const isNumber = (kindTakes(input, 'step') || input === 'rating') && Number.isFinite(Number(text));
  return choice?.value ?? (isNumber ? Number(text) : text);
}
