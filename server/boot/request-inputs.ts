import type { JsonObject } from '#shared/json.ts';
import type { SourceOf } from '#shared/project/schema.ts';
import { type ObjectSchema, objectSchema } from '#shared/tools/json-schema.ts';
import type { Parameter } from '../engine/http/styles.ts';
import { claimInput } from './input-names.ts';

/** One input of a tool, and where it goes in the request. */
export interface Input {
  parameter: Parameter;
  schema: JsonObject;
  /** Whether the request needs it. One that has a default may still be left out of a call. */
  isRequired: boolean;
}

/** A request's body: an input for each field, or else one for the whole. */
export interface Body {
  contentType: string;
  isRequired: boolean;
  fields: Input[];
  whole?: JsonObject;
}

type Request = Pick<SourceOf<'http'>, 'parameters' | 'body'>;

/** A tool's input schema, under keys that hosts accept, and the part of its source that maps them back. */
export function requestInputs(inputs: Input[], body?: Body): Request & { inputSchema: ObjectSchema } {
  const taken = new Set<string>();
  const keyed = [...inputs, ...(body?.fields ?? [])].map((input) => ({
    ...input,
    key: claimInput(input.parameter.name, input.parameter.in, taken),
  }));
  const whole = body?.whole && {
    key: claimInput('body', 'request', taken),
    schema: body.whole,
    isRequired: body.isRequired,
  };
  const all = whole ? [...keyed, whole] : keyed;

  return {
    inputSchema: objectSchema({
      properties: Object.fromEntries(all.map(({ key, schema }) => [key, schema])),
      required: all
        .filter(({ isRequired, schema }) => isRequired && !('default' in schema))
        .map(({ key }) => key),
    }),
    parameters: keyed.map(({ parameter, key, schema, isRequired }) => ({
      ...parameter,
      ...(key !== parameter.name && { input: key }),
      ...(isRequired && 'default' in schema && { required: true }),
    })),
    ...(body && {
      body: {
        contentType: body.contentType,
        ...(whole && { input: whole.key }),
        ...(body.isRequired && { required: true }),
      },
    }),
  };
}
