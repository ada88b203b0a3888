import { ProtocolError, ProtocolErrorCode, Server } from '@modelcontextprotocol/server';
import { serverName } from '#shared/text/names.ts';
import type { Engine } from './engine.ts';

/**
 * An MCP server in front of an engine. Over HTTP one is made for each request, so it registers
 * nothing for each tool: its cost stays the same however many there are.
 */
export function createMcpServer(
  name: string,
  engine: () => Engine | Promise<Engine>,
  listChanged = false,
): Server {
  const info = { name: serverName(name), title: name, version: '1.0.0' };
  const list = { listChanged };
  const server = new Server(info, { capabilities: { tools: list, resources: list, prompts: list } });

  server.setRequestHandler('tools/list', async () => ({ tools: (await engine()).listTools() }));
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq: { signal } }) => {
    const result = await (await engine()).callTool(params.name, params.arguments ?? {}, { signal });
    if (result) return result;
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, `No tool is named "${params.name}".`);
  });

  server.setRequestHandler('resources/list', async () => ({ resources: (await engine()).listResources() }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', async ({ params }) => (await engine()).readResource(params.uri));

  server.setRequestHandler('prompts/list', async () => ({ prompts: (await engine()).listPrompts() }));
  server.setRequestHandler('prompts/get', async ({ params }) =>
    (await engine()).getPrompt(params.name, params.arguments ?? {}),
  );
  return server;
}
