import { brief } from '#shared/check/report.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { requiredOf } from '#shared/tools/json-schema.ts';

/** The arguments to call a tool with, or why it is left alone. */
export type Plan = { args: JsonObject } | { reason: string };

const COMBINATORS = ['oneOf', 'anyOf', 'allOf', '$ref'];

/** Whether a listed tool says that it only reads. */
export function isDeclaredReadOnly({ annotations }: JsonObject): boolean {
  return asObject(annotations).readOnlyHint === true;
}

/** A call is safe if the tool only reads, and its schema or `samples` give each required input. Nothing is made up. */
export function planCall(tool: JsonObject, samples: JsonObject = {}): Plan {
  if (!isDeclaredReadOnly(tool)) return { reason: 'It is not declared read-only, so it may write.' };
  const schema = asObject(tool.inputSchema);
  if (typeof tool.name !== 'string' || schema.type !== 'object' || COMBINATORS.some((key) => key in schema))
    return { reason: 'Its name or its inputs cannot be told from its listing.' };

  const entries = requiredOf(schema).map((name): [string, unknown] => [
    name,
    Object.hasOwn(samples, name) ? samples[name] : givenValue(asObject(asObject(schema.properties)[name])),
  ]);
  const lacking = entries.filter(([, value]) => value === undefined).map(([name]) => name);
  return lacking.length > 0
    ? { reason: `It needs ${brief(lacking.join(', '))}, for which it gives no default or example.` }
    : { args: Object.fromEntries(entries) };
}

function givenValue(schema: JsonObject): unknown {
  const first = (list: unknown) => (Array.isArray(list) ? list[0] : undefined);
  return schema.const ?? schema.default ?? first(schema.examples) ?? first(schema.enum);
}
