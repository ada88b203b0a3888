import { asObject, type JsonObject, toText } from '../json.ts';
import { parseJsonText, parseNumberText, type Reading } from './parse-json-text.ts';
import type { SchemaRow } from './schema-rows.ts';

/** How an argument is entered. `loose` is JSON if it reads as JSON, and otherwise text. */
export type EntryKind = 'choice' | 'text' | 'number' | 'integer' | 'loose' | 'json';

/** The values that an argument is picked from, if there are only a few. */
export function choicesOf(row: SchemaRow): unknown[] {
  return row.choices.length === 0 && typesOf(row).join() === 'boolean' ? [true, false] : row.choices;
}

/** The control that suits an argument. */
export function entryKind(row: SchemaRow): EntryKind {
  if (choicesOf(row).length > 0) return 'choice';

  const types = typesOf(row);
  const only = types.length === 1 ? types[0] : undefined;
  if (only === 'string') return 'text';
  if (only === 'number' || only === 'integer') return only;
  return row.schema.$ref || types.includes('array') || types.includes('object') ? 'json' : 'loose';
}

/** Reads what was typed for each input. A blank one is left out, and a choice is held as its JSON. */
export function readArguments(
  rows: SchemaRow[],
  texts: ReadonlyMap<string, string>,
): { values: JsonObject; errors: Map<string, string> } {
  const values = new Map<string, unknown>();
  const errors = new Map<string, string>();

  for (const row of rows) {
    const text = texts.get(row.name) ?? '';
    if (!text.trim()) continue;

    const { value, error } = readEntry(entryKind(row), text);
    if (error) errors.set(row.name, error);
    else values.set(row.name, value);
  }
  return { values: Object.fromEntries(values), errors };
}

function readEntry(kind: EntryKind, text: string): Reading<unknown> {
  if (kind === 'text') return { value: text };
  if (kind === 'number' || kind === 'integer') return parseNumberText(text, kind === 'integer');

  const reading = parseJsonText(text);
  return kind === 'loose' && reading.error && !/^\s*[[{]/.test(text) ? { value: text } : reading;
}

function typesOf({ schema }: SchemaRow): string[] {
  const branches = [schema, schema.anyOf, schema.oneOf].flat();
  const types = branches.flatMap((branch) => [asObject(branch).type].flat()).map(toText);
  return [...new Set(types)].filter((type) => type && type !== 'null');
}
