import { portableName } from '../catalog/prop-types.ts';
import { asObject, isObject, type JsonObject, toText } from '../json.ts';
import { uniqueName } from '../text/names.ts';
import { requiredOf } from './json-schema.ts';
import { parseNumberText, type Reading } from './parse-json-text.ts';

export const ROW_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'] as const;

export type RowType = (typeof ROW_TYPES)[number];

/** One property of an object schema. Changing a row leaves every keyword that it does not show. */
export interface SchemaRow {
  name: string;
  /** Undefined if the schema allows several types, or refers to another. */
  type?: RowType;
  required: boolean;
  description: string;
  choices: unknown[];
  /** The property's whole schema. */
  schema: JsonObject;
}

/** An object schema's properties, in order. */
export function rowsOf(root: JsonObject): SchemaRow[] {
  return Object.entries(asObject(root.properties)).map(([name, value]) => {
    const schema = asObject(value);
    return {
      name,
      type: ROW_TYPES.find((type) => type === schema.type),
      required: requiredOf(root).includes(name),
      description: toText(schema.description),
      choices: Array.isArray(schema.enum) ? schema.enum : [],
      schema,
    };
  });
}

/** Why a client would refuse to list a tool with this schema. */
export function shapeError({ type, properties = {}, required = [] }: JsonObject): string | undefined {
  if (type !== 'object') return 'The schema needs "type": "object" at its root';
  if (!isObject(properties) || !Object.values(properties).every(isObject))
    return '"properties" must give each name a schema, such as {"city": {"type": "string"}}';
  if (!Array.isArray(required) || required.some((name) => typeof name !== 'string'))
    return '"required" must be a list of names';
  return undefined;
}

/** Adds a text property with a free name. */
export function addRow(root: JsonObject, base: string): JsonObject {
  const properties = asObject(root.properties);
  const name = uniqueName(base, new Set(Object.keys(properties)));
  return { ...root, properties: { ...properties, [name]: { type: 'string' } } };
}

/** Removes a property, and stops requiring it. */
export function removeRow(root: JsonObject, name: string): JsonObject {
  const { [name]: _removed, ...properties } = asObject(root.properties);
  return setRequired({ ...root, properties }, name, false);
}

/** Renames a property where it stands. */
export function renameRow(root: JsonObject, from: string, to: string): Reading<JsonObject> {
  const properties = asObject(root.properties);
  const error = portableName.safeParse(to).error?.issues[0]?.message;
  if (error) return { error };
  // An object lists such keys first, so the row would jump while its name is being typed.
  if (/^\d+$/.test(to)) return { error: 'Use at least one letter' };
  if (to !== from && Object.hasOwn(properties, to)) return { error: `The name "${to}" is already in use` };

  const renamed = (name: string) => (name === from ? to : name);
  const entries = Object.entries(properties).map(([name, schema]) => [renamed(name), schema]);
  return {
    value: withRequired({ ...root, properties: Object.fromEntries(entries) }, requiredOf(root).map(renamed)),
  };
}

/** Makes a property required, or optional. */
export function setRequired(root: JsonObject, name: string, required: boolean): JsonObject {
  const others = requiredOf(root).filter((each) => each !== name);
  return withRequired(root, required ? [...others, name] : others);
}

/** Sets keywords of one property. Undefined removes a keyword. */
export function setKeywords(root: JsonObject, { name, schema }: SchemaRow, changes: JsonObject): JsonObject {
  return { ...root, properties: { ...asObject(root.properties), [name]: merged(schema, changes) } };
}

/** Changes a property's type. Only what would contradict it goes: other types, and choices that cannot fit. */
export function setType(root: JsonObject, row: SchemaRow, type: RowType): JsonObject {
  const choices = takesChoices(type) ? parseChoices(choicesText(row), type).value : undefined;
  return setKeywords(root, row, {
    type,
    enum: choices,
    ...(!row.type && { anyOf: undefined, oneOf: undefined, $ref: undefined }),
    ...(type === 'array' && { items: row.schema.items ?? { type: 'string' } }),
  });
}

/** Whether values of this type can be listed as choices. */
export function takesChoices(type: RowType | undefined): boolean {
  return type === 'string' || type === 'number' || type === 'integer';
}

/** A row's choices, one to a line. */
export function choicesText({ choices }: SchemaRow): string {
  return choices.map(toText).join('\n');
}

/** Reads one choice a line. No line gives undefined, since an empty `enum` allows nothing. */
export function parseChoices(text: string, type: RowType | undefined): Reading<unknown[] | undefined> {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  const readings = lines.map(
    (line): Reading<unknown> =>
      type === 'string' ? { value: line } : parseNumberText(line, type === 'integer'),
  );

  const error = readings.find((reading) => reading.error)?.error;
  if (error) return { error };
  return { value: lines.length > 0 ? [...new Set(readings.map(({ value }) => value))] : undefined };
}

function withRequired(root: JsonObject, names: string[]): JsonObject {
  return merged(root, { required: names.length > 0 ? names : undefined });
}

function merged(schema: JsonObject, changes: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries({ ...schema, ...changes }).filter(([, value]) => value !== undefined),
  );
}
