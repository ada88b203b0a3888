import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { requiredOf } from '#shared/tools/json-schema.ts';

/** Gives the name of the type that a `$ref` points at. */
export type NameOfRef = (ref: string) => string;

const PLAIN_TYPES = new Map([
  ['string', 'string'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['null', 'null'],
]);
const LONGEST_COMMENT = 500;

/** A JSON Schema as a TypeScript type. What a type cannot say is left wider, never narrower. */
export function typeOfSchema(schema: unknown, nameOf: NameOfRef): string {
  if (schema === false) return 'never';
  if (!isObject(schema)) return 'unknown';

  const inner = (list: unknown) => listOf(list).map((each) => typeOfSchema(each, nameOf));
  const parts = [
    typeof schema.$ref === 'string' ? nameOf(schema.$ref) : 'unknown',
    ownType(schema, nameOf),
    union(inner(schema.anyOf)),
    union(inner(schema.oneOf)),
    ...inner(schema.allOf),
  ].filter((part) => part !== 'unknown');

  const type = parts.length > 1 ? parts.map((part) => `(${part})`).join(' & ') : (parts[0] ?? 'unknown');
  return schema.nullable === true ? union([type, 'null']) : type;
}

/** A name as the key of a member. */
export function keyOf(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

/** A doc comment on a line of its own, which no text can end early or turn into a directive. */
export function commentOf(text: unknown): string {
  if (typeof text !== 'string' || !text.trim()) return '';
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const short = line.length > LONGEST_COMMENT ? `${[...line].slice(0, LONGEST_COMMENT).join('')}…` : line;
  return `/** ${short.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@')} */\n`;
}

/** Members between braces, one level in. */
export function block(members: string[]): string {
  return members.length > 0 ? `{\n${members.join('\n').replace(/^/gm, '  ')}\n}` : '{}';
}

/** The value if it is a list, or else an empty one. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function ownType(schema: JsonObject, nameOf: NameOfRef): string {
  if ('const' in schema) return literal(schema.const);
  if (Array.isArray(schema.enum)) return union(schema.enum.map(literal));

  const implied = schema.properties ? 'object' : schema.items || schema.prefixItems ? 'array' : [];
  const types = [...new Set([schema.type ?? implied].flat())].map((type) => {
    if (type === 'object') return objectType(schema, nameOf);
    return type === 'array' ? arrayType(schema, nameOf) : (PLAIN_TYPES.get(String(type)) ?? 'unknown');
  });
  return union(types);
}

/** An object that lists its properties gets only those, so that a mistyped name is an error. */
function objectType(schema: JsonObject, nameOf: NameOfRef): string {
  const { additionalProperties: others, patternProperties } = schema;
  const required = new Set(requiredOf(schema));
  const properties = new Map(Object.entries(asObject(schema.properties)));
  for (const name of required) if (!properties.has(name)) properties.set(name, true);

  const members = [...properties].map(([name, each]) => {
    const key = `${keyOf(name)}${required.has(name) ? '' : '?'}`;
    return `${commentOf(asObject(each).description)}${key}: ${typeOfSchema(each, nameOf)};`;
  });
  if (members.length === 0 && !patternProperties && others)
    return `{ [key: string]: ${typeOfSchema(others, nameOf)} }`;
  if (members.length === 0) return '{ [key: string]: unknown }';
  return block(others || patternProperties ? [...members, '[key: string]: unknown;'] : members);
}

function arrayType(schema: JsonObject, nameOf: NameOfRef): string {
  const isOldTuple = Array.isArray(schema.items);
  const first = listOf(isOldTuple ? schema.items : schema.prefixItems);
  const rest = isOldTuple ? schema.additionalItems : schema.items;
  if (first.length === 0) return `Array<${typeOfSchema(rest, nameOf)}>`;

  const least = Number(schema.minItems) || 0;
  const slots = first.map((each, index) => `(${typeOfSchema(each, nameOf)})${index < least ? '' : '?'}`);
  return `[${[...slots, ...(rest === false ? [] : [`...Array<${typeOfSchema(rest, nameOf)}>`])].join(', ')}]`;
}

function union(types: string[]): string {
  return types.length === 0 || types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ');
}

/** JSON is also the syntax of a literal type. */
function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
