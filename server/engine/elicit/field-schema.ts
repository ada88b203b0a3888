import { resolveProps } from '#shared/bindings/node-props.ts';
import { getAt, parsePath } from '#shared/bindings/path.ts';
import { resolveArguments, type Scope } from '#shared/bindings/resolve.ts';
import { isToggle, toChoices } from '#shared/form/fields.ts';
import { limitsOf, readField } from '#shared/form/read-field.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import type { NodeOf } from '#shared/project/schema.ts';

const FORMATS: Record<string, string> = { email: 'email', url: 'uri', date: 'date', datetime: 'date-time' };

/** Gives the data of one of the project's tools. */
export type ReadTool = (name: string, args: JsonObject) => Promise<unknown>;

/** A field as it shows now, as a JSON Schema. What a schema cannot say is checked once it is answered. */
export async function fieldSchema(
  node: NodeOf<'Field'>,
  scope: Scope,
  readTool: ReadTool,
): Promise<JsonObject> {
  const field = resolveProps(node, scope);
  const { input, minLength, maxLength } = field;
  const limits = limitsOf(field);
  const [min, max] = [limits.min, limits.max].map((limit) =>
    Number.isFinite(Number(limit)) ? Number(limit) : undefined,
  );
  const usual = readField({ ...field, pattern: undefined, required: false }, field.default).value;
  const common = { title: toText(field.label), description: field.help, default: usual };

  if (isToggle(input)) return { ...common, type: 'boolean' };
  if (/number|integer|slider|rating/.test(input))
    return {
      ...common,
      type: /integer|rating/.test(input) ? 'integer' : 'number',
      minimum: min,
      maximum: max,
    };
  if (!/select|radio/.test(input))
    return { ...common, type: 'string', format: FORMATS[input], minLength, maxLength };

  const data = field.tool && (await readTool(toText(field.tool), resolveArguments(field.arguments, scope)));
  const options = field.tool
    ? firstList(getAt(data, parsePath(toText(field.listPath)) ?? []))
    : field.options;
  const choice = {
    type: 'string',
    oneOf: toChoices(options, field).map(({ value, label }) => ({ const: value, title: label })),
  };
  return {
    ...common,
    ...(input === 'multiselect' ? { type: 'array', items: choice, minItems: min, maxItems: max } : choice),
  };
}

function firstList(data: unknown): unknown {
  if (Array.isArray(data)) return data;
  return data && typeof data === 'object' ? Object.values(data).map(firstList).find(Boolean) : undefined;
}
