import { toText } from '#shared/json.ts';
import { recordsToCsv } from '#shared/text/csv.ts';
import type { TextFile } from '../host.ts';

/** A value as a file: a list as CSV if the name asks for it, other data as JSON, and text as it is. */
export function toFile(name: string, content: unknown): TextFile {
  if (/\.csv$/i.test(name) && Array.isArray(content))
    return { name, mimeType: 'text/csv', text: recordsToCsv(content) };
  if (typeof content !== 'object') return { name, mimeType: 'text/plain', text: toText(content) };
  return { name, mimeType: 'application/json', text: JSON.stringify(content, null, 2) };
}
