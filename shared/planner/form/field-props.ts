import { kindTakes } from '../../catalog/forms.ts';
import { fieldIssues } from '../../form/field-issues.ts';
import { MOST_STARS, toChoices } from '../../form/fields.ts';
import { LIMITS } from '../../limits.ts';
import type { PropsOf } from '../../project/schema.ts';
import { slug, uniqueName } from '../../text/names.ts';
import { without } from '../phrase.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { type InputKind, kindImplied } from './input-kinds.ts';
import type { FieldWish } from './read-field.ts';
import { isLength, readLimits } from './read-limits.ts';

type Field = PropsOf<'Field'>;

const LONGEST_SCALE = 11;

/** Settles what was left unsaid about each field, and gives each a name of its own. */
export function fieldProps(wishes: FieldWish[], remarks: Remarks): Field[] {
  const taken = new Map<string | undefined, Set<string>>();
  return wishes.map((wish) => {
    const { label, required, placeholder, help, group } = wish;
    const beside = taken.get(group) ?? new Set();
    const name = uniqueName(slug(label, 'field'), beside);
    taken.set(group, beside.add(name));
    remarks.unused.push(...wish.unused);
    if (/\bpassword$/i.test(label)) remarks.notes.push(`“${label}” is stored as plain text.`);

    const field: Field = {
      label,
      name,
      ...inputOf(wish, remarks),
      ...(placeholder && { placeholder }),
      ...(help && { help }),
      ...(required && { required }),
    };
    return (wish.limits ?? []).reduce((so, phrase) => withLimits(so, phrase, remarks), field);
  });
}

/** A limit that does not suit the field, or contradicts another, is reported as unused. */
function withLimits(field: Field, phrase: string, remarks: Remarks): Field {
  const limits = readLimits(phrase, field);
  const limited = { ...field, ...limits };
  if (limits && fieldIssues(limited).length === 0) return limited;
  remarks.unused.push(phrase);
  return field;
}

function inputOf(
  { label, kind, options, range, limits = [] }: FieldWish,
  remarks: Remarks,
): InputKind['props'] {
  if (kind?.standIn) remarks.notes.push(`“${label}” is ${kind.standIn}, the nearest kind of input there is.`);
  if (options?.length) {
    const listed = atMost([...new Set(options)], LIMITS.options, 'options', remarks);
    return { input: choiceKind(kind?.props.input, listed), options: listed };
  }

  const implied = kindImplied(without(label, / \(_*\)$/))?.props;
  const isCounted = limits.some(
    (limit) => /\d\+?$/.test(limit) && !isLength(limit) && !/\d-\d\d-/.test(limit),
  );
  const props = kind?.props ?? implied ?? { input: isCounted ? 'number' : 'text' };
  if (range) return ranged(props.input, Math.min(...range), Math.max(...range));
  if (!kindTakes(props.input, 'options')) return props;

  if (implied?.options) {
    const assumed = toChoices(implied.options).map((choice) => choice.label);
    remarks.notes.push(`Assumed the options of “${label}”: ${assumed.join(', ')}.`);
    return { ...implied, input: props.input };
  }
  if (implied?.input === 'rating') return ranged(props.input, 1, 5);
  remarks.notes.push(`“${label}” is a text field until it has options. List them in brackets: (one, two).`);
  return { input: 'text' };
}

/** A checkbox with options is several boxes, unless they only say yes or no. */
function choiceKind(asked: Field['input'] | undefined, options: string[]): Field['input'] {
  if (asked === 'checkbox') return /^yes,no$/i.test(options.join()) ? 'radio' : 'multiselect';
  return asked && kindTakes(asked, 'options') ? asked : 'select';
}

function ranged(input: Field['input'], min: number, max: number): InputKind['props'] {
  if (kindTakes(input, 'step')) return { input, min, max };
  if (input === 'rating' && min === 1 && max <= MOST_STARS) return max === 5 ? { input } : { input, max };
  if (max === min || max - min >= LONGEST_SCALE || min < 0 || !Number.isInteger(max - min) || min % 1)
    return { input: 'number', min, max };

  const options = Array.from({ length: max - min + 1 }, (_, step) => String(min + step));
  return { input: kindTakes(input, 'options') ? input : 'radio', options };
}
