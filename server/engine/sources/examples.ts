import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { resolve } from '#shared/bindings/resolve.ts';
import { isObject, type JsonObject } from '#shared/json.ts';
import type { Example } from '#shared/project/schema.ts';
import type { Answer } from './answer.ts';

/** The example whose arguments match best, or else the default. Its result may bind `{{input.x}}`. */
export async function answerFromExamples(
  examples: Example[],
  args: JsonObject,
  signal?: AbortSignal,
): Promise<Answer> {
  const example =
    bestMatch(examples, args) ?? examples.find((each) => expected(each).length === 0) ?? examples[0];
  if (example?.delayMs) await setTimeout(example.delayMs, undefined, { signal });
  if (example?.error) throw new Error(example.error);

  const data = resolve(example?.result, { input: args });
  return { data: isObject(data) ? data : {} };
}

/** Of the examples that agree with the call and contradict it nowhere, the one that agrees most. */
function bestMatch(examples: Example[], args: JsonObject): Example | undefined {
  const scored = examples.flatMap((example) => {
    const passed = expected(example).filter(([name]) => Object.hasOwn(args, name));
    const agrees = passed.length > 0 && passed.every(([name, value]) => isDeepStrictEqual(args[name], value));
    return agrees ? { example, hits: passed.length, size: expected(example).length } : [];
  });
  return scored.sort((a, b) => b.hits - a.hits || a.size - b.size)[0]?.example;
}

function expected(example: Example): [string, unknown][] {
  return Object.entries(example.arguments ?? {});
}
