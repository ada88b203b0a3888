import type { Found, NewTool } from '#shared/connections/add-tools.ts';
import { variable, variablesOf } from '#shared/connections/variables.ts';
import { messageOf } from '#shared/error-message.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { valueBytes } from '../engine/memory-size.ts';
import { refusal } from '../import/refusal.ts';
import {
  type Credential,
  credentialSettings,
  credentialsOf,
  isSamePlace,
  WHOLE_AUTHORIZATION,
} from './openapi/credentials.ts';
import { operationTool } from './openapi/operation-tool.ts';
import { chosen, labelOf, type Operation, operationsOf } from './openapi/operations.ts';
import { parseDescription, textOf } from './openapi/parse-description.ts';
import { declaredParameters } from './openapi/read-parameters.ts';
import type { Reading } from './openapi/references.ts';
import { checkedBase, placed } from './openapi/servers.ts';
import { ownVariable } from './own-variable.ts';

export interface OpenapiOptions {
  /** In place of the description's servers, with their paths. */
  baseUrl?: string;
  /** The URL that the description came from, which relative servers are resolved against. */
  from?: string;
  /** Globs on a tool's name, an operation's id, a tag, or "METHOD /path". */
  only?: string[];
}

/** The tools of an OpenAPI 2.0, 3.0 or 3.1 description. Throws an `InputError` if it gives none. */
export function readOpenapi(bytes: Uint8Array, { baseUrl, from, only = [] }: OpenapiOptions = {}): Found {
  const { root, notes } = parseDescription(bytes);
  const all = operationsOf(root, notes);
  if (all.length === 0)
    throw refusal(['The description has no operations under "paths".', ...notes].join(' '));

  const wanted = withinLimit(chosen(all, only, notes), notes);
  const { url, operations } = baseUrl
    ? { url: checkedBase(baseUrl), operations: wanted }
    : placed(wanted, root, from, notes);
  const credentials = credentialsOf(root, operations, notes);
  const tools = readOperations(operations, root, credentials, notes);
  if (tools.length === 0) throw refusal(['No operation could be read.', ...notes.slice(0, 3)].join(' '));

  const name = textOf(asObject(root.info).title).slice(0, LIMITS.titleLength) || 'API';
  const settings = { type: 'api' as const, name, url: url ?? '', ...credentialSettings(credentials, name) };
  const secrets = variablesOf({ ...settings, id: '', url: '' });
  if (secrets.length > 0)
    notes.push(`Credentials are sent from these variables, if set: ${secrets.join(', ')}.`);
  if (url) return { connection: settings, tools, notes };

  const address = ownVariable(name, 'URL');
  notes.push(
    `The description names no server that can be called, so its tools work as a mock. To call the API, give a base URL or set ${address}, and turn the mock off.`,
  );
  return { connection: { ...settings, url: variable(address) }, tools, notes, needsMock: true };
}

function withinLimit(operations: Operation[], notes: string[]): Operation[] {
  const [next] = operations.slice(LIMITS.tools);
  if (next)
    notes.push(
      `A project holds ${LIMITS.tools} tools, so ${operations.length - LIMITS.tools} operations were left out, from ${labelOf(next)} on. Choose the ones that you need.`,
    );
  return operations.slice(0, LIMITS.tools);
}

/** A few references can stand for gigabytes, so reading stops when the schemas take too much room. */
function readOperations(
  operations: Operation[],
  root: JsonObject,
  credentials: Credential[],
  notes: string[],
): NewTool[] {
  const tools: NewTool[] = [];
  let left = CALL_LIMITS.expandedBytes;

  function spend(schema: JsonObject): void {
    left -= valueBytes(schema);
    if (left >= 0) return;
    throw new Error(
      `With their references written out, the schemas pass the limit of ${CALL_LIMITS.expandedBytes / 2 ** 20} MB here, so no later operation was read. Choose the ones that you need.`,
    );
  }

  for (const operation of operations)
    if (left >= 0) tools.push(...readOperation(operation, { root, spend }, credentials, notes));
  return tools;
}

/** No input is made for a credential. One that is listed only as a parameter is added to `credentials`. */
function readOperation(
  operation: Operation,
  description: Omit<Reading, 'note'>,
  credentials: Credential[],
  notes: string[],
): NewTool[] {
  const remarks = new Set<string>();
  const reading = { ...description, note: (text: string) => void remarks.add(text) };
  const isCredential = (place: { in: string; name: string }) =>
    credentials.some((each) => isSamePlace(each, place));

  try {
    const declared = declaredParameters(operation, reading);
    if (declared.some((each) => isSamePlace(each, WHOLE_AUTHORIZATION)) && !isCredential(WHOLE_AUTHORIZATION))
      credentials.push(WHOLE_AUTHORIZATION);

    const tool = operationTool(
      operation,
      declared.filter((each) => !isCredential(each)),
      reading,
    );
    if (remarks.size > 0) notes.push(`${labelOf(operation)}: ${[...remarks].slice(0, 3).join(' ')}`);
    return [tool];
  } catch (error) {
    notes.push(`${labelOf(operation)} was left out: ${messageOf(error)}`);
    return [];
  }
}
