import { type CallToolResult, ProtocolError } from '@modelcontextprotocol/server';
import { isObject } from '#shared/json.ts';
import { errorResult } from '../tool-results.ts';

const KEY = 'mcp-ui-studio/serverError';

/** A JSON-RPC error as a result, which is how every failure travels inside the engine. */
export function resultOfServerError({ code, message, data }: ProtocolError): CallToolResult {
  return { ...errorResult(message), _meta: { [KEY]: { code, message, data } } };
}

/** That error again, to answer an MCP client with. */
export function serverErrorIn({ _meta }: CallToolResult): ProtocolError | undefined {
  const error = _meta?.[KEY];
  return isObject(error)
    ? new ProtocolError(Number(error.code), String(error.message), error.data)
    : undefined;
}
