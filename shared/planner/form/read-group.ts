import { cut, inside, toLabel } from '../phrase.ts';
import { kindImplied } from './input-kinds.ts';
import { type FieldWish, readField } from './read-field.ts';

const SECTION = /^(?:sections?|groups?)(?: for| called|:)? | (?:section|group)$/i;
const HOLDS_FIELDS = /\b(?:address|details|info|information|contact)$|^about /i;
const HOLDS_OPTIONS = /\b(?:preferred|method|type|by|via|how|which|what)\b/i;

/** The fields of `address (street, city)`. Undefined where the bracket lists options, as in `contact by (email, phone)`. */
export function groupOf(wish: FieldWish, previous?: FieldWish): FieldWish[] | undefined {
  // A bracket with one entry was taken for part of the label.
  const lone = cut(wish.label, /\(_*\)$/);
  const { kind, required, options = lone && [inside(lone.match)] } = wish;
  const label = wish.options ? wish.label : (lone?.before ?? '');
  if (!options || kind || HOLDS_OPTIONS.test(label)) return undefined;
  const fields = options.map(readField);
  const usual = fields.filter((field) => field.kind || kindImplied(field.label)).length;
  const isImplied =
    HOLDS_FIELDS.test(label) && wish.options
      ? usual * 2 > fields.length
      : previous?.group && usual * 2 >= fields.length;
  // Alone, "contact (email, phone)" asks which of the two.
  const isChoice =
    /^contact$/i.test(label) && !previous?.group && fields.every((field) => /mail|phone/i.test(field.label));
  if (!SECTION.test(label) && (!isImplied || isChoice)) return undefined;
  // An "age group" is no group of fields.
  if (usual === 0) return undefined;

  const group = toLabel(label.replace(SECTION, ''));
  const named = fields.filter((field) => /[\p{L}\d]/u.test(field.label));
  return named.map((field) => ({ ...field, group, required: field.required ?? required }));
}
