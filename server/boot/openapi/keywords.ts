import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { parseExactJson } from '../../engine/http/exact-json.ts';
import { clipped } from '../../engine/result-size.ts';
import { listOf, textOf } from './parse-description.ts';
import { smallValue } from './small-value.ts';

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const FORMATS =
  /^(date|time|date-time|duration|email|hostname|ipv4|ipv6|uri|uri-reference|uuid|password|binary)$/;
const COUNTS = { string: ['minLength', 'maxLength'], array: ['minItems', 'maxItems'] };

/** What a schema says of a value itself, as JSON Schema 2020-12. Whatever a validator would choke on is left out. */
export function ownKeywords(schema: JsonObject): JsonObject {
  const types = typesOf(schema);
  const typed = (value: unknown) => ofType(smallValue(value, 2000), types);
  const choices = choicesOf(schema, types);
  const fallback = schema.default === null ? undefined : typed(schema.default);
  const example = typed(schema.example ?? listOf(schema.examples)[0] ?? schema['x-example']);

  const keywords = {
    type: types.length > 1 ? types : types[0],
    title: clipped(textOf(schema.title)) || undefined,
    description: clipped(textOf(schema.description), 500) || undefined,
    enum: choices,
    default: !choices || choices.includes(fallback) ? fallback : undefined,
    examples: example === undefined ? undefined : [example],
    deprecated: schema.deprecated === true || undefined,
    ...(types.includes('string') && { ...textRules(schema), ...counts(schema, COUNTS.string) }),
    ...(types.some((type) => type === 'number' || type === 'integer') && bounds(schema)),
    ...(types.includes('array') && {
      ...counts(schema, COUNTS.array),
      uniqueItems: schema.uniqueItems === true || undefined,
    }),
  };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

/** Whether a schema that has been converted allows this type. */
export function hasType(schema: unknown, type: string): boolean {
  return [asObject(schema).type].flat().includes(type);
}

function typesOf(schema: JsonObject): string[] {
  const written = [schema.type].flat().map((type) => (type === null ? 'null' : textOf(type).toLowerCase()));
  const types = written
    .map((type) => (type === 'file' ? 'string' : type))
    .filter((type) => TYPES.includes(type));
  if (types.length === 0) types.push(...impliedType(schema));
  const isNullable = types.length > 0 && (schema.nullable === true || schema['x-nullable'] === true);
  return [...new Set(isNullable ? [...types, 'null'] : types)];
}

function impliedType(schema: JsonObject): string[] {
  if (schema.properties || isObject(schema.additionalProperties)) return ['object'];
  if (schema.items || schema.prefixItems) return ['array'];
  const choices = 'const' in schema ? [schema.const] : listOf(schema.enum);
  const isText = choices.length > 0 && choices.every((choice) => typeof choice === 'string');
  return isText || isFile(schema) ? ['string'] : [];
}

/** Descriptions do give "10" as the default of a number, and 1 as a choice of text. */
function ofType(value: unknown, types: string[]): unknown {
  const fits = (each: unknown) =>
    types.includes(each === null ? 'null' : Array.isArray(each) ? 'array' : typeof each) ||
    (types.includes('integer') && Number.isInteger(each));
  if (value === undefined || types.length === 0 || fits(value)) return value;
  if (typeof value === 'object') return undefined;
  return [String(value), parseExactJson(String(value)), [value]].find(fits);
}

function choicesOf(schema: JsonObject, types: string[]): unknown[] | undefined {
  if (types.includes('array') || types.includes('object')) return undefined;
  const written = listOf(smallValue('const' in schema ? [schema.const] : schema.enum, 20_000));
  const choices = written.map((choice) => ofType(choice, types)).filter((choice) => choice !== undefined);
  if (choices.length === 0) return undefined;
  return [...new Set(types.includes('null') ? [...choices, null] : choices)];
}

function isFile({ type, format, contentMediaType, contentEncoding }: JsonObject): boolean {
  const holdsBytes = /^(image|audio|video)\/|octet-stream|pdf|zip/.test(textOf(contentMediaType));
  return type === 'file' || format === 'binary' || (holdsBytes && !contentEncoding);
}

function textRules(schema: JsonObject): JsonObject {
  const format = isFile(schema) ? 'binary' : textOf(schema.format);
  return { format: FORMATS.test(format) ? format : undefined, pattern: usablePattern(schema.pattern) };
}

/** Patterns are often written for another language's engine, or with slashes around them. */
function usablePattern(pattern: unknown): string | undefined {
  if (typeof pattern !== 'string' || /^\/.*\/[a-z]*$/.test(pattern)) return undefined;
  try {
    return new RegExp(pattern, 'u') && pattern;
  } catch {
    return undefined;
  }
}

/** A number, also if it is written in quotes. One too large to be exact limits nothing. */
function numberOf(value: unknown): number | undefined {
  const number = Number(textOf(value) || Number.NaN);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

function counts(schema: JsonObject, names: string[]): JsonObject {
  const usable = names.filter((name) => /^\d+$/.test(textOf(schema[name])));
  return Object.fromEntries(usable.map((name) => [name, numberOf(schema[name])]));
}

/** Before 3.1, `exclusiveMinimum` is a flag on `minimum`. */
function bounds(schema: JsonObject): JsonObject {
  const side = (inclusive: string, exclusive: string) =>
    schema[exclusive] === true
      ? { [exclusive]: numberOf(schema[inclusive]) }
      : { [inclusive]: numberOf(schema[inclusive]), [exclusive]: numberOf(schema[exclusive]) };

  const step = numberOf(schema.multipleOf) ?? 0;
  return {
    ...side('minimum', 'exclusiveMinimum'),
    ...side('maximum', 'exclusiveMaximum'),
    multipleOf: step > 0 ? step : undefined,
  };
}
