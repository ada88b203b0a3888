import type { CallToolResult } from '@modelcontextprotocol/server';
import { asObject, isObject, type JsonObject, toText } from '#shared/json.ts';
import { resultData } from '#shared/tool-result.ts';
import { answered, type Elicit, startAsking, type Wanted } from './ask-user.ts';

const MOST_ROUNDS = 20;

/** The schema that each word for a kind of field stands for. Any other is text. */
const KINDS: [RegExp, JsonObject][] = [
  [/^(bool|checkbox|confirm|switch|toggle|yes)/, { type: 'boolean' }],
  [/^int/, { type: 'integer' }],
  [/^(number|float|decimal|range|slider)/, { type: 'number' }],
  [/^email/, { type: 'string', format: 'email' }],
  [/^ur[li]/, { type: 'string', format: 'uri' }],
  [/^date.?time/, { type: 'string', format: 'date-time' }],
  [/^date/, { type: 'string', format: 'date' }],
  [/^(array|list)/, { type: 'array', items: { type: 'string' } }],
  [/^(object|json)/, { type: 'object' }],
];

/**
 * Some servers ask by answering with a list of fields. This puts that to the user, and calls again
 * with the answers among the arguments. With no way to ask, the result stays as it is.
 */
export async function withInformalAnswers(
  send: (args: JsonObject) => Promise<CallToolResult>,
  args: JsonObject,
  elicit?: Elicit,
): Promise<CallToolResult> {
  let values = args;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const result = await send(values);
    const question = elicit && informalQuestion(result);
    if (!question) return result;
    values = answered(await startAsking(elicit)(question.message, question.wanted, values));
  }
  throw new Error(`The server still had questions after ${MOST_ROUNDS} answers.`);
}

function informalQuestion(result: CallToolResult): { message: string; wanted: Wanted[] } | undefined {
  const inTexts = result.content.map((block) => resultData({ content: [block] }));
  for (const holder of [result, result.structuredContent, result._meta, ...inTexts].map(asObject)) {
    const own = isObject(holder.elicitation)
      ? holder.elicitation
      : holder.type === 'elicitation'
        ? holder
        : {};
    const wanted = wantedBy(own);
    const message = toText(own.message ?? own.prompt ?? own.title ?? own.description ?? holder.message);
    if (wanted.length > 0) return { message: message || 'The server needs more details.', wanted };
  }
  return undefined;
}

function wantedBy({ fields, requestedSchema, schema }: JsonObject): Wanted[] {
  if (Array.isArray(fields))
    return fields.flatMap((field) => wantedField(isObject(field) ? field : { name: field }));

  const { properties, required } = asObject(requestedSchema ?? schema);
  return Object.entries(asObject(properties)).map(([name, each]) => ({
    path: [name],
    schema: asObject(each),
    required: Array.isArray(required) && required.includes(name),
  }));
}

function wantedField(field: JsonObject): Wanted[] {
  const name = toText(field.name ?? field.id ?? field.key);
  const kind = toText(field.type).toLowerCase();
  const schema = {
    ...field,
    ...(choiceSchema(field, kind) ?? KINDS.find(([words]) => words.test(kind))?.[1] ?? { type: 'string' }),
    title: field.label ?? field.title ?? name,
    description: field.description ?? field.help ?? field.placeholder,
    default: field.default ?? field.defaultValue,
    minimum: field.minimum ?? field.min,
    maximum: field.maximum ?? field.max,
  };
  return name ? [{ path: [name], schema, required: field.required === true }] : [];
}

function choiceSchema(field: JsonObject, kind: string): JsonObject | undefined {
  const options = field.options ?? field.choices ?? asObject(field.items).enum ?? field.enum;
  if (!Array.isArray(options) || options.length === 0) return undefined;

  const oneOf = options.map((option) => {
    const { value, id, name, label, title } = asObject(option);
    return {
      const: isObject(option) ? (value ?? id ?? name ?? label) : option,
      title: label ?? title ?? name,
    };
  });
  const isMany = field.multiple === true || /^(multi|array|list|checkbox)/.test(kind);
  return isMany ? { type: 'array', items: { oneOf } } : { type: 'string', oneOf };
}
