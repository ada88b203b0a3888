import { split } from './phrase.ts';

const BULLET = /^(?:[-*•–+] |[•·]|-(?=\p{L})|\d{1,3}[.)] )/u;

const LETTERED = /^\(?[a-f][.)] /i;
const MARKDOWN = /^#{1,4} (?!of )|\*\*(?=\S)|(?<=[^\s*])\*\*/g;
/** In a form, any other line that ends in a colon heads options or a group of fields. */
const HEADS_LIST =
  /^(?!.*\b(?:fields|questions|following|with|required|optional|(?:step|page|part) \w+)\b).*:$/i;

/** One space between words, no bullets and no blank lines. Bullets under a bullet or a question become its bracket. */
export function tidy(description: string): string {
  const lines: { text: string; indent: number; bulleted: boolean; children: string[] }[] = [];

  const isForm = /^[^\n]{0,80}\b(?:form|survey|questionnaire)\b/i.test(description);

  for (const raw of description.split(/[\r\n]+/)) {
    const spaced = split(raw.includes('"') ? raw : raw.replace(MARKDOWN, ''), /\s+/).join(' ');
    const isAnswer = LETTERED.test(spaced) && Boolean(lines.at(-1)?.text.endsWith('?'));
    const text = spaced.replace(isAnswer ? LETTERED : BULLET, '').trim();
    if (!text) continue;

    const line = { text, indent: raw.search(/\S/), bulleted: text !== spaced, children: [] };
    const above = lines.at(-1);
    const isNested = above?.bulleted
      ? line.indent > above.indent + 1
      : lines.length > 1 && (above?.text.endsWith('?') || (isForm && HEADS_LIST.test(above?.text ?? '')));
    if (above && line.bulleted && (isNested || isAnswer)) above.children.push(text);
    else lines.push(line);
  }

  return lines
    .map(({ text, children }) =>
      children.length > 0 ? `${text.replace(/:$/, '')} (${children.join('; ')})` : text,
    )
    .join('\n');
}
