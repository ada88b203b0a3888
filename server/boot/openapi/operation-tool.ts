import type { NewTool } from '#shared/connections/add-tools.ts';
import { isObject, type JsonObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { clipped } from '../../engine/result-size.ts';
import { type Body, requestInputs } from '../request-inputs.ts';
import type { Operation } from './operations.ts';
import { textOf } from './parse-description.ts';
import { readBody } from './read-body.ts';
import { type Declared, parameterInputs } from './read-parameters.ts';
import { readResponse } from './read-response.ts';
import type { Reading } from './references.ts';

const newToolSchema = toolSchema.omit({ id: true });

/** The tool for an operation. Its annotations follow from its method. Throws if the operation is malformed. */
export function operationTool(operation: Operation, declared: Declared[], reading: Reading): NewTool {
  const { name, method, path, written } = operation;
  if (!isObject(written)) throw new Error('It is not an object.');
  if (method === 'TRACE' || method === 'QUERY') throw new Error(`${method} requests cannot be sent.`);

  const body = sendable(readBody(written, declared, reading), method, reading);
  const { inputSchema, ...request } = requestInputs(parameterInputs(path, declared, reading), body);
  const title = clipped(textOf(written.summary).replace(/\s+/g, ' ').replace(/\.$/, ''), 100);

  return parseInput(newToolSchema, {
    name,
    ...(title && { title }),
    description: descriptionOf(written, operation),
    inputSchema,
    source: { type: 'http', connection: 'api', method, path, ...request },
    ...readResponse(written, reading),
  });
}

function sendable(body: Body | undefined, method: string, { note }: Reading): Body | undefined {
  if (body && (method === 'GET' || method === 'HEAD')) {
    note(`Its body was left out, since a ${method} request cannot have one.`);
    return undefined;
  }
  if (!body || method !== 'PATCH') return body;

  // A form fills in defaults, which would overwrite what the caller did not mean to change.
  const fields = body.fields.map((field) => {
    const { default: _default, ...schema } = field.schema;
    return field.isRequired ? field : { ...field, schema };
  });
  return { ...body, fields };
}

function descriptionOf(
  { summary, description, deprecated }: JsonObject,
  { method, path }: Operation,
): string {
  const [short, long] = [textOf(summary), textOf(description)];
  const parts = long.startsWith(short.replace(/\.$/, '')) ? [long] : [short, long];
  const text = parts.filter(Boolean).join('\n\n') || `${method} ${path}`;
  return clipped(deprecated === true ? `Deprecated. ${text}` : text, 1000);
}
