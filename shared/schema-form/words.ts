import { LIMITS } from '../limits.ts';

const SHORT = 140;

/** Someone else's text as a prop: within the limit, and with no braces that could pass for a binding. */
export function inertText(value: unknown, most: number = LIMITS.textLength): string {
  if (typeof value !== 'string') return '';
  const text = value.trim().replace(/\{(?=\{)/g, '{\u200b');
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** A description as a line or two to show, and the rest to fold away. */
export function splitDescription(description: unknown): { help?: string; details?: string } {
  const text = inertText(description);
  if (text.length <= SHORT * 1.4 && !/\n\s*\n/.test(text)) return text ? { help: text } : {};

  const start = text.slice(0, SHORT);
  const ends = [...start.matchAll(/(?<!\b(?:e\.g|i\.e|etc|vs))[.!?](?=\s)|。/g)].map(
    ({ index }) => index + 1,
  );
  const paragraph = start.search(/\n\s*\n/);
  const end = paragraph > 0 ? paragraph : ends.at(-1);
  if (!end) return { help: `${start.replace(/\s+\S*$/, '')}…`, details: text };
  return { help: text.slice(0, end), details: text.slice(end).trim() };
}
