import { type ElicitRequestFormParams, isSpecType } from '@modelcontextprotocol/server';
import { asObject, type JsonObject, toText } from '#shared/json.ts';

type Primitive = ElicitRequestFormParams['requestedSchema']['properties'][string];

const FORMATS = ['email', 'uri', 'date', 'date-time'];

/** A value in the few shapes that elicitation allows, and the way back from an answer. */
export interface Askable {
  asked: Primitive;
  read(answer: unknown): unknown;
}

/** How to ask for a value of any schema. A list is asked for with commas, and anything else as JSON. */
export function askable(schema: JsonObject): Askable {
  const { shape, read = (answer) => answer, hint } = shapeOf(schema);
  const title = toText(schema.title) || undefined;
  const description = [toText(schema.description), hint].filter(Boolean).join(' ') || undefined;

  // A default or a bound of the wrong type would get the whole question refused.
  const candidates: unknown[] = [shape, { ...shape, default: undefined }, { type: shape.type }].map((each) =>
    JSON.parse(JSON.stringify({ ...each, title, description })),
  );
  return { asked: candidates.find(isSpecType.PrimitiveSchemaDefinition) ?? { type: 'string', title }, read };
}

function shapeOf(schema: JsonObject): { shape: JsonObject; read?: Askable['read']; hint?: string } {
  const { type, default: usual, minimum, maximum, minLength, maxLength, minItems, maxItems } = schema;
  const items = asObject(schema.items);
  const choices = choicesOf(type === 'array' ? items : schema);
  const chosen = (answer: unknown) =>
    (choices.find(({ value }) => toText(value) === answer) ?? { value: answer }).value;

  if (choices.length > 0 && type === 'array') {
    const start = Array.isArray(usual) ? usual.map(toText) : undefined;
    const shape = { type, minItems, maxItems, items: enumOf(choices, 'anyOf'), default: start };
    return { shape, read: (answer) => [answer].flat().map(chosen) };
  }
  if (choices.length > 0)
    return {
      shape: { type: 'string', ...enumOf(choices, 'oneOf'), default: toText(usual) || undefined },
      read: chosen,
    };

  if (type === 'boolean') return { shape: { type, default: usual } };
  if (type === 'number' || type === 'integer') return { shape: { type, minimum, maximum, default: usual } };
  if (type === 'string') {
    const format = FORMATS.find((each) => each === schema.format);
    return { shape: { type, format, minLength, maxLength, default: usual } };
  }

  const shape = { type: 'string', default: toText(usual) || undefined };
  if (type !== 'array' || !/^(string|number|integer)$/.test(toText(items.type)))
    return { shape, read: fromJson, hint: type ? `Write the ${toText(type)} as JSON.` : undefined };
  return { shape, read: (answer) => listOf(answer, items), hint: 'Put commas between the values.' };
}

interface Choice {
  value: unknown;
  title: string;
}

function choicesOf({ enum: values, enumNames, oneOf, anyOf }: JsonObject): Choice[] {
  if (Array.isArray(values))
    return values.flatMap((value, at) =>
      value === null ? [] : { value, title: toText((Array.isArray(enumNames) && enumNames[at]) || value) },
    );

  const options = [oneOf ?? anyOf ?? []].flat().map(asObject);
  if (!options.every((option) => 'const' in option)) return [];
  return options.map((option) => ({ value: option.const, title: toText(option.title ?? option.const) }));
}

/** The plain form wherever it says as much, since more hosts can draw it. */
function enumOf(choices: Choice[], titled: 'oneOf' | 'anyOf'): JsonObject {
  if (choices.every(({ value, title }) => toText(value) === title))
    return { type: 'string', enum: choices.map(({ title }) => title) };
  return { [titled]: choices.map(({ value, title }) => ({ const: toText(value), title })) };
}

function listOf(answer: unknown, items: JsonObject): unknown {
  const parsed = fromJson(answer);
  if (Array.isArray(parsed)) return parsed;
  const parts = toText(answer)
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  return items.type === 'string' ? parts : parts.map(fromJson);
}

/** What is not JSON stays text, for the schema to accept or refuse. */
function fromJson(answer: unknown): unknown {
  try {
    return JSON.parse(toText(answer));
  } catch {
    return answer;
  }
}
