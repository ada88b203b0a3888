import { soleBinding } from '#shared/bindings/resolve.ts';
import { type InputKind, kindTakes } from '#shared/catalog/forms.ts';
import type { PropsOf } from '#shared/project/schema.ts';

/** A number where the text is exactly one, so that "1." and "007" stay as typed. Nothing for no text. */
export function numberOrText(text: string): number | string | undefined {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text || undefined;
}

/** A typed default, in the type of its kind of input. */
export function defaultFromText(text: string, input: InputKind): PropsOf<'Field'>['default'] {
  if (!text || soleBinding(text)) return text || undefined;
  if (input === 'multiselect') return text.split(',').flatMap((part) => part.trim() || []);
  return kindTakes(input, 'step') || input === 'rating' ? numberOrText(text) : text;
}
