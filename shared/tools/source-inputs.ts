import type { JsonObject } from '../json.ts';
import type { NodeOf, Source } from '../project/schema.ts';
import { argumentInputs, formInputs } from './form-inputs.ts';
import { type Inputs, optionalInputs, schemaOfValue } from './json-schema.ts';

export const PAGE_SIZE = { usual: 50, most: 500 };

const RECORD_ID: Inputs = {
  properties: { id: { type: 'string', description: 'The id of the record.' } },
  required: ['id'],
};

const PAGING = optionalInputs([
  ['search', { type: 'string', description: 'Keeps only the records that contain this text.' }],
  ['sort', { type: 'string', description: 'The name of a value to sort by, in place of newest first.' }],
  ['descending', { type: 'boolean' }],
  ['limit', { type: 'integer', minimum: 1, maximum: PAGE_SIZE.most, default: PAGE_SIZE.usual }],
  ['offset', { type: 'integer', minimum: 0, description: 'How many records to skip.' }],
]);

/** The inputs that a source reads, with those of the forms that send to it and the arguments of other calls. */
export function sourceInputs(source: Source, forms: NodeOf<'Form'>[], calls: JsonObject[] = []): Inputs[] {
  const sent = forms.map((form) => formInputs(form, updatesRecords(source) || undefined));
  const passed = callInputs(calls);
  const optional = sent.map((inputs) => ({ ...inputs, required: [] }));
  // Only what every caller sends is required.
  const fields = sent.map(({ properties, required }) => ({
    properties,
    required: required.filter(
      (name) => sent.every((other) => other.required.includes(name)) && calls.every((call) => name in call),
    ),
  }));

  if (source.type === 'examples') {
    const samples = source.examples.flatMap((example) => Object.entries(example.arguments ?? {}));
    return [...fields, optionalInputs(samples.map(([name, value]) => [name, schemaOfValue(value)])), passed];
  }
  if (source.type === 'dataset') return [];
  if (source.type !== 'collection') return [...fields, passed];
  const own = { add: fields, list: [PAGING], update: [RECORD_ID, ...optional], delete: [RECORD_ID] };
  return [...own[source.operation], passed];
}

/** Whether a source merges its arguments into a record, so that any of them may be left out. */
export function updatesRecords(source: Source): boolean {
  return source.type === 'collection' && source.operation === 'update';
}

/** An argument has a type only if every call agrees on it. */
function callInputs(calls: JsonObject[]): Inputs {
  const all = calls.flatMap((call) => Object.entries(argumentInputs(call).properties));
  const agreed = (name: string, { type }: JsonObject) =>
    all.every(([other, schema]) => other !== name || schema.type === type);
  return optionalInputs(all.map(([name, schema]) => [name, agreed(name, schema) ? schema : {}]));
}
