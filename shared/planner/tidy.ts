import { split } from './phrase.ts';

const BULLET = /^(?:[-*•–+] |[•·]|-(?=\p{L})|\d{1,3}[.)] )/u;

/** One space between words, no bullets and no blank lines. Bullets under a bullet or a question become its bracket. */
export function tidy(description: string): string {
  const lines: { text: string; indent: number; bulleted: boolean; children: string[] }[] = [];

  for (const raw of description.split(/[\r\n]+/)) {
    const spaced = split(raw, /\s+/).join(' ');
    const text = spaced.replace(BULLET, '').trim();
    if (!text) continue;

    const line = { text, indent: raw.search(/\S/), bulleted: text !== spaced, children: [] };
    const above = lines.at(-1);
    const isNested = above?.bulleted
      ? line.indent > above.indent + 1
      : lines.length > 1 && above?.text.endsWith('?');
    if (above && line.bulleted && isNested) above.children.push(text);
    else lines.push(line);
  }

  return lines
    .map(({ text, children }) =>
      children.length > 0 ? `${text.replace(/:$/, '')} (${children.join('; ')})` : text,
    )
    .join('\n');
}
