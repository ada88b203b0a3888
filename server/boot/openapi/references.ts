import { getAt } from '#shared/bindings/path.ts';
import { isObject, type JsonObject } from '#shared/json.ts';

/** A description, as one operation reads it. */
export interface Reading {
  root: JsonObject;
  /** Says what had to be assumed about the operation. */
  note(text: string): void;
  /** Counts a schema that has been written out. Throws once the description has made too much. */
  spend?(schema: JsonObject): void;
}

/** What one `$ref` points to. Undefined, with a note, if that is not in this file. */
export function target(ref: string, { root, note }: Reading): unknown {
  if (!ref.startsWith('#')) {
    note(`${ref} is in another file, which was not read. Bundle the description into one file.`);
    return undefined;
  }

  const steps = ref.split('/').slice(1);
  const found = steps.length > 0 ? getAt(root, steps.map(unescaped)) : undefined;
  if (found === undefined) note(`${ref} is not in the description.`);
  return found;
}

/** A parameter, body, response or other part, with its references followed. Undefined if one leads nowhere. */
export function followed(value: unknown, reading: Reading, seen: string[] = []): JsonObject | undefined {
  if (!isObject(value)) return undefined;
  const { $ref, ...own } = value;
  if (typeof $ref !== 'string') return value;
  if (seen.includes($ref)) {
    reading.note(`${$ref} refers only to itself.`);
    return undefined;
  }

  const found = followed(target($ref, reading), reading, [...seen, $ref]);
  return found && { ...found, ...own };
}

function unescaped(step: string): string {
  let text = step;
  try {
    text = decodeURIComponent(step);
  } catch {
    // A bare "%" stands for itself.
  }
  return text.replaceAll('~1', '/').replaceAll('~0', '~');
}
