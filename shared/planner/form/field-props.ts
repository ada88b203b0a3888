import { toChoices } from '../../form/fields.ts';
import { LIMITS } from '../../limits.ts';
import type { PropsOf } from '../../project/schema.ts';
import { slug, uniqueName } from '../../text/names.ts';
import { without } from '../phrase.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { type InputKind, kindImplied } from './input-kinds.ts';
import type { FieldWish } from './read-field.ts';

const LONGEST_SCALE = 11;

/** Settles what was left unsaid about each field, and gives each a name of its own. */
export function fieldProps(wishes: FieldWish[], remarks: Remarks): PropsOf<'Field'>[] {
  const taken = new Set<string>();
  return wishes.map((wish) => {
    const { label, required, placeholder } = wish;
    const name = uniqueName(slug(label, 'field'), taken);
    taken.add(name);
    remarks.unused.push(...wish.unused);
    if (/\bpassword\b/i.test(label)) remarks.notes.push(`“${label}” is shown and stored as plain text.`);
    return {
      label,
      name,
      ...inputOf(wish, remarks),
      ...(placeholder && { placeholder }),
      ...(required && { required }),
    };
  });
}

function inputOf({ label, kind, options, range }: FieldWish, remarks: Remarks): InputKind['props'] {
  if (kind?.standIn) remarks.notes.push(`“${label}” is ${kind.standIn}, the nearest kind of input there is.`);
  if (options?.length) {
    return { input: 'select', options: atMost([...new Set(options)], LIMITS.options, 'options', remarks) };
  }

  const implied = kindImplied(without(label, / \(_*\)$/))?.props;
  if (range) {
    const [low, high] = range;
    const isScale = (kind?.props ?? implied)?.input !== 'number' && high > low && high - low < LONGEST_SCALE;
    if (isScale)
      return {
        input: 'select',
        options: Array.from({ length: high - low + 1 }, (_, step) => String(low + step)),
      };
    remarks.notes.push(`The range of “${label}” is shown as a hint, and is not enforced.`);
    return { input: 'number', placeholder: `${low} to ${high}` };
  }

  const props = kind?.props ?? implied ?? { input: 'text' };
  if (props.input !== 'select' || (kind && props.options)) return props;
  if (implied?.options) {
    remarks.notes.push(
      `Assumed the options of “${label}”: ${toChoices(implied.options)
        .map(({ label }) => label)
        .join(', ')}.`,
    );
    return implied;
  }
  remarks.notes.push(`“${label}” is a text field until it has options. List them in brackets: (one, two).`);
  return { input: 'text' };
}
