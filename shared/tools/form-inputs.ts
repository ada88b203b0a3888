import { bindingsIn, soleBinding } from '../bindings/resolve.ts';
import { hasOpenOptions } from '../form/check-submission.ts';
import { type Input, type InputNode, inputsOf, isToggle, toChoices } from '../form/fields.ts';
import { compilePattern, limitsOf, readField } from '../form/read-field.ts';
import type { JsonObject } from '../json.ts';
import type { NodeOf, PropsOf, ViewNode } from '../project/schema.ts';
import { type Inputs, objectSchema, optionalInputs, schemaOfValue } from './json-schema.ts';

type Field = PropsOf<'Field'>;

const FORMATS: Partial<Record<Field['input'], string>> = { email: 'email', url: 'uri', date: 'date' };
const TEXT_OR_NUMBER = { anyOf: [{ type: 'string' }, { type: 'number' }] };

/** What a form sends. A field that only shows under a condition is never required. */
export function formInputs(form: NodeOf<'Form'>, updates = Boolean(form.props.record)): Inputs {
  const { properties, required } = objectInputs(form, true);
  const fields = Object.entries(properties).map(([name, { description, ...schema }]) => {
    const emptiable = updates && !required.includes(name);
    return [name, { ...(emptiable ? { anyOf: [schema, { type: 'null' }] } : schema), description }];
  });
  const id = form.props.record && { id: { ...TEXT_OR_NUMBER, description: 'The id of the record.' } };
  const extras = argumentInputs(form.props.arguments).properties;
  return { properties: { ...extras, ...Object.fromEntries(fields), ...id }, required };
}

/** A prefill is only a start, which the user can still mend, so no rule but its type refuses it. */
export function prefillInputs(form: NodeOf<'Form'>): Inputs {
  const fields = form.props.record ? [] : Object.entries(objectInputs(form, false).properties);
  return optionalInputs(
    fields.map(([name, schema]) => [name, { ...schema, description: `Prefills "${schema.description}".` }]),
  );
}

/** The arguments that a view passes. One that is bound may be of any type, or left out. */
export function argumentInputs(args: JsonObject = {}): Inputs {
  const isBound = (value: unknown) => typeof value === 'string' && soleBinding(value);
  const schemaOf = (value: unknown) =>
    isBound(value) || (Array.isArray(value) && value.length > 0) ? {} : schemaOfValue(value);
  return optionalInputs(Object.entries(args).map(([name, value]) => [name, schemaOf(value)]));
}

function objectInputs(parent: ViewNode, strict: boolean): Inputs {
  // What is sent under no name of its own has no property.
  const inputs = inputsOf(parent).filter(({ node }) => !node.props.sendAs);
  const properties = new Map<string, JsonObject>();
  for (const { node } of inputs) {
    const { name, label, help } = node.props;
    const twin = properties.get(name);
    const description = [label || name, strict && help].filter(Boolean).join('. ');
    // Fields that show under different conditions may share a name.
    const schema = twin ? { anyOf: [twin, inputSchema(node, strict)] } : inputSchema(node, strict);
    properties.set(name, { ...schema, description });
  }
  const required = inputs.filter((input) => strict && isRequired(input)).map(({ node }) => node.props.name);
  return { properties: Object.fromEntries(properties), required };
}

function isRequired({ node, conditions }: Input): boolean {
  if (conditions.length > 0) return false;
  if (node.type === 'Rows') return Boolean(node.props.min);
  return Boolean(node.props.required);
}

function inputSchema(node: InputNode, strict: boolean): JsonObject {
  const schema = valueSchema(node, strict);
  return node.props.nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

function valueSchema(node: InputNode, strict: boolean): JsonObject {
  if (node.type === 'Field' && node.props.json)
    return node.props.json === 'any'
      ? {}
      : { type: node.props.json, ...(node.props.json === 'array' && { items: {} }) };
  if (node.type === 'Field') return { ...typeSchema(node), ...(strict && defined(ruleSchema(node.props))) };

  const whole = inputsOf(node).find((input) => input.node.props.sendAs === 'whole')?.node;
  const object = whole ? inputSchema(whole, strict) : objectSchema(objectInputs(node, strict));
  if (node.type === 'Group') return object;
  const counts = defined({ minItems: node.props.min, maxItems: node.props.max });
  return { type: 'array', items: object, ...(strict && counts) };
}

function typeSchema(node: NodeOf<'Field'>): JsonObject {
  const { input, options } = node.props;
  if (isToggle(input)) return { type: 'boolean' };
  if (input === 'number' || input === 'slider') return { type: 'number' };
  if (input === 'integer' || input === 'rating') return { type: 'integer' };
  if (!/select|radio/.test(input)) return { type: 'string' };

  const choice = hasOpenOptions(node) ? TEXT_OR_NUMBER : choiceSchema(options);
  return input === 'multiselect' ? { type: 'array', items: choice } : choice;
}

function choiceSchema(options: unknown): JsonObject {
  const values = toChoices(options).map(({ value }) => value);
  const types = [...new Set(values.map((value) => typeof value))];
  if (values.length === 0) return { type: 'string' };
  return { ...(types.length === 1 && { type: types[0] }), enum: [...new Set(values)] };
}

function ruleSchema(field: Field): JsonObject {
  const { input, minLength, maxLength, pattern } = field;
  const { step, ...limits } = limitsOf(field);
  const [min, max] = [limits.min, limits.max].map((limit) =>
    Number.isFinite(Number(limit)) ? Number(limit) : undefined,
  );
  const isFixed = field.default !== undefined && bindingsIn(field.default).length === 0;
  const usual = {
    default: isFixed ? readField({ ...field, pattern: undefined }, field.default).value : undefined,
  };

  if (input === 'multiselect') return { ...usual, minItems: min, maxItems: max };
  if (/number|integer|slider|rating/.test(input)) {
    // Steps count from the minimum, and validators disagree about multiples of a fraction.
    const whole = step && step > 1 && Number.isInteger(step) && Number(limits.min ?? 0) % step === 0;
    return { ...usual, minimum: min, maximum: max, multipleOf: whole ? step : undefined };
  }
  if (input === 'datetime') return { ...usual, pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d' };
  if (!/text|email|url|tel|password/.test(input)) return { ...usual, format: FORMATS[input] };
  return { ...usual, format: FORMATS[input], minLength, maxLength, pattern: portablePattern(pattern) };
}

/** Hosts compile a schema's patterns in Unicode mode, and one that fails there can disable every tool. */
function portablePattern(pattern: string | undefined): string | undefined {
  const source = pattern && bindingsIn(pattern).length === 0 && compilePattern(pattern)?.source;
  try {
    return source ? new RegExp(source, 'u').source : undefined;
  } catch {
    return undefined;
  }
}

function defined(schema: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
