import { toChoices } from '#shared/form/fields.ts';
import type { PropsOf } from '#shared/project/schema.ts';

type Options = NonNullable<PropsOf<'Field'>['options']>;

/** Options as the text that edits them, one to a line. */
export function optionsToText(options: unknown): string {
  return toChoices(options)
    .map(({ label }) => label)
    .join('\n');
}

/**
 * Reads one option a line, or a single line of comma-separated ones. An option that has a value of
 * its own keeps it, whether its line has moved or is being reworded.
 */
export function optionsFromText(text: string, before: unknown): Options {
  const labels = text
    .split(text.includes('\n') ? '\n' : ',')
    .map((part) => part.trim())
    .filter(Boolean);
  const old = toChoices(before);

  return labels.map((label, index) => {
    const inPlace = old.length === labels.length ? old[index] : undefined;
    const reworded = inPlace && !labels.includes(inPlace.label) ? inPlace : undefined;
    const match = old.find((choice) => choice.label === label) ?? reworded;
    return match && match.value !== match.label ? { value: match.value, label } : label;
  });
}
