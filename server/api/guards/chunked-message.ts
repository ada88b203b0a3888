import express, { type Request, type Response } from 'express';
import { CALL_LIMITS } from '#shared/limits.ts';
import { parseJsonBytes } from '../../engine/read-json.ts';
import { explainBodyError } from './json-body.ts';

const read = express.raw({ limit: CALL_LIMITS.mcpBodyBytes, type: () => true });

/**
 * Reads an MCP message that comes in chunks, since the SDK would drop the connection if it were refused halfway.
 * Undefined leaves the request to the SDK, which also answers one that is not JSON.
 */
export async function chunkedMessage(request: Request, response: Response): Promise<unknown> {
  if (request.method !== 'POST' || !request.get('Transfer-Encoding')) return undefined;
  const error = await new Promise((resolve) => read(request, response, resolve));
  if (error) throw explainBodyError(error, CALL_LIMITS.mcpBodyBytes);
  try {
    return parseJsonBytes(request.body, 'The message');
  } catch {
    return undefined;
  }
}
