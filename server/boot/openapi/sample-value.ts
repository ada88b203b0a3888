import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { hasType } from './keywords.ts';
import { listOf } from './parse-description.ts';

const ROWS = 3;

/** A made-up value for a converted schema, from its examples where it has any. `row` makes a list's entries differ. */
export function sampleValue(schema: JsonObject, name = 'value', row = 0, isInList = false): unknown {
  const [example] = listOf(schema.examples);
  const choices = listOf(schema.enum).filter((choice) => choice !== null);
  if (choices.length > 0 && (row > 0 || example === undefined)) return choices[row % choices.length];
  if (example !== undefined)
    return /(^|_)id$|Id$/.test(name) && typeof example === 'number' ? example + row : example;
  if (schema.default !== undefined) return schema.default;

  const variant = listOf(schema.anyOf)
    .map(asObject)
    .find(({ type }) => type !== 'null');
  if (variant && !schema.properties) return sampleValue(variant, name, row, isInList);
  if (hasType(schema, 'object')) return sampleObject(schema, row, isInList);
  if (hasType(schema, 'array')) return sampleList(schema, name, row, isInList);
  if (hasType(schema, 'boolean')) return row % 2 === 0;
  if (hasType(schema, 'integer') || hasType(schema, 'number')) return sampleNumber(schema, row);
  return hasType(schema, 'string') ? sampleText(schema, name, row + 1) : null;
}

function sampleObject(
  { properties, additionalProperties }: JsonObject,
  row: number,
  isInList: boolean,
): JsonObject {
  const fields = properties ?? (isObject(additionalProperties) ? { key: additionalProperties } : {});
  return Object.fromEntries(
    Object.entries(asObject(fields)).map(([name, child]) => [
      name,
      sampleValue(asObject(child), name, row, isInList),
    ]),
  );
}

/** Only the outermost list has several entries, or they would multiply. */
function sampleList(
  { items, maxItems }: JsonObject,
  name: string,
  row: number,
  isInList: boolean,
): unknown[] {
  const item = asObject(items);
  const count = Object.keys(item).length === 0 ? 0 : isInList || item.examples ? 1 : ROWS;
  const length = Math.min(count, Number(maxItems ?? count));
  return Array.from({ length }, (_, index) => sampleValue(item, name, row + index, true));
}

function sampleNumber(schema: JsonObject, row: number): number {
  const least = Number(schema.minimum ?? Number(schema.exclusiveMinimum ?? -Infinity) + 1);
  const most = Number(schema.maximum ?? Number(schema.exclusiveMaximum ?? Infinity) - 1);
  return Math.min(Math.max(least, 1) + row, most);
}

function sampleText({ format, maxLength }: JsonObject, name: string, number: number): string {
  const byFormat: Record<string, string> = {
    date: `2025-01-0${number}`,
    'date-time': `2025-01-0${number}T09:30:00Z`,
    time: '09:30:00Z',
    duration: `PT${number}H`,
    email: `user${number}@example.com`,
    hostname: 'example.com',
    ipv4: `192.0.2.${number}`,
    ipv6: `2001:db8::${number}`,
    uri: `https://example.com/${number}`,
    uuid: `00000000-0000-4000-8000-00000000000${number}`,
  };
  const text = byFormat[String(format ?? formatOfName(name))] ?? `${name} ${number}`;
  return text.slice(0, Number(maxLength ?? text.length));
}

function formatOfName(name: string): string | undefined {
  if (/email$/i.test(name)) return 'email';
  if (/ur[li]s?$/i.test(name)) return 'uri';
  return /(_at|[a-z]At)$/.test(name) ? 'date-time' : undefined;
}
