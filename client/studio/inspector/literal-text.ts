import { toText } from '#shared/json.ts';

/** Typed text as a value: `true`, `12` and JSON are those values, and the rest is text. */
export function readLiteral(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // `1.50` and a long id would not come back as they were typed.
    return typeof value === 'number' && String(value) !== text.trim() ? text : value;
  } catch {
    return text;
  }
}

/** A value as `readLiteral` reads it back. Text that looks like another value is quoted. */
export function writeLiteral(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'string' && readLiteral(value) !== value ? JSON.stringify(value) : toText(value);
}
