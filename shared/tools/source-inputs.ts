import type { NodeOf, Source } from '../project/schema.ts';
import { formInputs } from './form-inputs.ts';
import { type Inputs, optionalInputs, schemaOfValue } from './json-schema.ts';

export const PAGE_SIZE = { usual: 50, most: 500 };

const RECORD_ID: Inputs = {
  properties: { id: { type: 'string', description: 'The id of the record.' } },
  required: ['id'],
};

const PAGING = optionalInputs([
  ['search', { type: 'string', description: 'Keeps only the records that contain this text.' }],
  ['limit', { type: 'integer', minimum: 1, maximum: PAGE_SIZE.most, default: PAGE_SIZE.usual }],
  ['offset', { type: 'integer', minimum: 0, description: 'How many of the newest records to skip.' }],
]);

/** The inputs that a source reads, with those of the forms that send to it. */
export function sourceInputs(source: Source, forms: NodeOf<'Form'>[]): Inputs[] {
  const sent = forms.map(formInputs);
  // With several forms, none of them decides what is required.
  const optional = sent.map((inputs) => ({ ...inputs, required: [] }));
  const fields = sent.length === 1 ? sent : optional;

  if (source.type === 'examples') {
    const samples = source.examples.flatMap((example) => Object.entries(example.arguments ?? {}));
    return [...fields, optionalInputs(samples.map(([name, value]) => [name, schemaOfValue(value)]))];
  }
  return { add: fields, list: [PAGING], update: [RECORD_ID, ...optional], delete: [RECORD_ID] }[
    source.operation
  ];
}
