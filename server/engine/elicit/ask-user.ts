import type { ElicitRequestFormParams } from '@modelcontextprotocol/server';
import { getAt, type Path, setAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { uniqueName } from '#shared/text/names.ts';
import type { Asker } from '../sources/call.ts';
import { askable } from './askable.ts';

export type Elicit = NonNullable<Asker['elicit']>;

/** How often one value is asked for before the call gives up. */
const MOST_TRIES = 3;

const REFUSALS = {
  decline: 'The user declined to answer, so the call went no further. Do not ask again unless they want to.',
  cancel: 'The user cancelled the question without answering, so the call went no further.',
};

/** One value to ask for. */
export interface Wanted {
  /** Where the answer goes. */
  path: Path;
  /** Any JSON Schema, with no `$ref` at its top or in its `items`. */
  schema: JsonObject;
  required: boolean;
  /** What is wrong with the value that it has. */
  problem?: string;
}

/** Puts one question, and gives the values with its answers in them. Throws if the user declines or cancels. */
export type AskUser = (message: string, wanted: Wanted[], values: JsonObject) => Promise<JsonObject>;

/** Starts the questions of one call. */
export function startAsking(elicit: Elicit): AskUser {
  const tries = new Map<string, number>();

  return async (message, wanted, values) => {
    for (const each of wanted) {
      const key = JSON.stringify(each.path);
      tries.set(key, (tries.get(key) ?? 0) + 1);
      if ((tries.get(key) ?? 0) > MOST_TRIES)
        throw new Error(`After ${MOST_TRIES} tries: ${problemOf(each)}`);
    }

    // A question's answers are flat.
    const keys = new Set<string>();
    const fields = wanted.map((each) => {
      const key = uniqueName(each.path.join('_'), keys);
      keys.add(key);
      return { ...each, key, ...askable(each.schema) };
    });
    const requestedSchema: ElicitRequestFormParams['requestedSchema'] = {
      type: 'object',
      properties: Object.fromEntries(fields.map(({ key, asked }) => [key, asked])),
      required: fields.filter(({ required }) => required).map(({ key }) => key),
    };
    const problems = wanted.filter(({ problem }) => problem).map(problemOf);
    const { action, content } = await elicit({ message: [message, ...problems].join('\n'), requestedSchema });
    if (action !== 'accept') throw new Error(REFUSALS[action]);

    return fields.reduce((all, { path, key, read }) => {
      const answer = getAt(content, [key]);
      return asObject(setAt(all, path, answer === undefined ? undefined : read(answer)));
    }, values);
  };
}

/** The values as they are sent, without those that were left blank. */
export function answered(values: JsonObject): JsonObject {
  return JSON.parse(JSON.stringify(values));
}

function problemOf({ path, schema, problem = 'This needs an answer.' }: Wanted): string {
  return `${schema.title ?? path.join('.')}: ${problem}`;
}
