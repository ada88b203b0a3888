import { ProtocolErrorCode } from '@modelcontextprotocol/client';
import type { Found, NewConnection } from '#shared/connections/add-tools.ts';
import type { Reach } from '../engine/reach.ts';
import { isAnswer } from '../engine/upstream/failure.ts';
import { listAll } from '../engine/upstream/list-all.ts';
import { readListedTools } from './from-server-tools.ts';

/** The tools of an MCP server. It stays connected for the calls that follow, until `reach` is closed. */
export async function readServer(
  connection: NewConnection,
  reach: Reach,
  signal?: AbortSignal,
): Promise<Found> {
  if (connection.type === 'api') throw new Error(`“${connection.name}” is an HTTP API, not an MCP server.`);

  const opened = await reach.open({ id: 'server', ...connection });
  const servers = await reach.servers();
  const listed = await servers.send(opened, listAll('tools'), { signal }).catch((error: unknown) => {
    if (!isAnswer(error)) throw error;
    if (error.code === ProtocolErrorCode.MethodNotFound) return [];
    throw new Error(`“${connection.name}” would not list its tools: ${servers.mask(error.message)}`);
  });

  const { tools, notes } = readListedTools(listed);
  return { connection, tools, notes: listed.length > 0 ? notes : [`“${connection.name}” has no tools.`] };
}
