import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { refusal } from '../../import/refusal.ts';
import { claimToolName } from '../tool-names.ts';
import { listOf, textOf } from './parse-description.ts';
import { followed } from './references.ts';

const METHOD = /^(get|head|post|put|patch|delete|options|trace|query)$/i;

/** One method of one path, not yet checked. */
export interface Operation {
  /** Of its tool. */
  name: string;
  method: string;
  path: string;
  /** All that is written under the path. */
  item: JsonObject;
  written: unknown;
}

/** Every operation. They are named before any is chosen, so that a name does not depend on the choice. */
export function operationsOf(root: JsonObject, notes: string[]): Operation[] {
  const names = new Set<string>();
  const paths = Object.entries(asObject(root.paths)).filter(([path]) => !path.startsWith('x-'));

  return paths.flatMap(([path, value]) => {
    const note = (text: string) => notes.push(`${path} was left out: ${text}`);
    if (!isObject(value)) note('It holds no operations.');
    const item = followed(value, { root, note }) ?? {};

    return Object.entries(item)
      .filter(([key]) => METHOD.test(key))
      .map(([key, written]) => {
        const name = claimToolName(key, path, textOf(asObject(written).operationId), names);
        return { name, method: key.toUpperCase(), path, item, written };
      });
  });
}

/** How a note names an operation. */
export function labelOf({ name, method, path }: Operation): string {
  return `${name} (${method} ${path})`;
}

/** Those whose tool name, id, tag or "METHOD /path" matches a glob. Throws if there are none. */
export function chosen(operations: Operation[], globs: string[], notes: string[]): Operation[] {
  if (globs.length === 0) return operations;

  const matches = globs.map((glob) => {
    const pattern = patternOf(glob);
    return operations.filter((operation) => handlesOf(operation).some((handle) => pattern.test(handle)));
  });
  const idle = globs.filter((_, index) => matches[index]?.length === 0).map((glob) => `"${glob}"`);
  const fault = `No operation matches ${idle.join(' or ')}.`;
  if (idle.length === globs.length)
    throw refusal(`${fault} Give a name such as ${operations[0]?.name}, a tag, or "METHOD /path".`);
  if (idle.length > 0) notes.push(fault);

  const wanted = new Set(matches.flat());
  return operations.filter((operation) => wanted.has(operation));
}

function handlesOf({ name, method, path, written }: Operation): string[] {
  const { operationId, tags } = asObject(written);
  return [name, `${method} ${path}`, path, ...[operationId, ...listOf(tags)].map(textOf)].filter(Boolean);
}

function patternOf(glob: string): RegExp {
  const literal = glob.trim().replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'is');
}
