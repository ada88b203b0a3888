import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { Tool } from '#shared/project/schema.ts';
import { parseExactJson } from '../../engine/http/exact-json.ts';
import { mediaKind } from '../../engine/http/media-types.ts';
import { asData } from '../../engine/http/read-reply.ts';
import { convertSchema } from './convert-schema.ts';
import { hasType } from './keywords.ts';
import { looseOutput } from './loose-output.ts';
import { listOf, textOf } from './parse-description.ts';
import { followed, type Reading } from './references.ts';
import { sampleValue } from './sample-value.ts';
import { smallValue } from './small-value.ts';

const MOST_EXAMPLE_LENGTH = 30_000;

/** A tool's output schema and mock, from its operation's first successful response. Both have the shape of a live result. */
export function readResponse(operation: JsonObject, reading: Reading): Pick<Tool, 'outputSchema' | 'mock'> {
  const responses = asObject(operation.responses);
  const codes = Object.keys(responses);
  // Beside other codes, "default" is what goes wrong.
  const code = codes.find((each) => each.startsWith('2')) ?? (codes.length === 1 ? 'default' : '');
  const response = followed(responses[code], reading) ?? {};

  const offers = Object.entries(asObject(response.content ?? swaggerContent(response, operation, reading)));
  const [type, written] = offers.find(([each]) => isJson(each)) ?? offers[0] ?? [];
  const media = asObject(written);
  const schema = convertSchema(media.schema, 'reply', reading);
  const example = exampleOf(media, reading);
  const empty = { status: Number(code) || 200 };

  if (!type) return mocked(empty);
  if (schema.format === 'binary' || (!isJson(type) && mediaKind(type) === 'binary'))
    return mocked({ mimeType: type, bytes: 0 });

  const parsed =
    typeof example === 'string' && !hasType(schema, 'string') ? parseExactJson(example) : undefined;
  const value = smallValue(parsed, MOST_EXAMPLE_LENGTH) ?? example ?? sampleValue(schema);
  if (!isJson(type)) return mocked(typeof value === 'string' ? { text: value } : asData(value ?? empty));

  const outputSchema = looseOutput(schema);
  const isOneOfList = hasType(schema, 'array') && !Array.isArray(value);
  return {
    ...(outputSchema && { outputSchema }),
    ...mocked(asData(isOneOfList ? [value] : (value ?? empty))),
  };
}

function isJson(type: string): boolean {
  return mediaKind(type) === 'json' || type === '*/*';
}

function mocked(result: JsonObject): Pick<Tool, 'mock'> {
  return { mock: { type: 'examples', examples: [{ result }] } };
}

/** A 2.0 response, in the form of later versions. */
function swaggerContent(
  { schema, examples }: JsonObject,
  operation: JsonObject,
  { root }: Reading,
): JsonObject {
  const given = asObject(examples);
  const produces = listOf(operation.produces ?? root.produces).map(textOf);
  const types = [
    ...Object.keys(given),
    ...(!schema ? [] : produces.length > 0 ? produces : ['application/json']),
  ];
  return Object.fromEntries(types.map((type) => [type, { schema, example: getAt(given, [type]) }]));
}

function exampleOf({ example, examples }: JsonObject, reading: Reading): unknown {
  const named = Object.values(asObject(examples)).map((each) => followed(each, reading)?.value);
  return [example, ...named]
    .map((each) => smallValue(each, MOST_EXAMPLE_LENGTH))
    .find((each) => each !== undefined);
}
