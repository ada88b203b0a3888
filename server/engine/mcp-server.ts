import { ProtocolError, ProtocolErrorCode, Server } from '@modelcontextprotocol/server';
import { serverName } from '#shared/text/names.ts';
import type { Engine } from './engine.ts';

/**
 * An MCP server in front of an engine. Over HTTP one is made for each request, so it registers
 * nothing for each tool: its cost stays the same however many there are.
 */
export function createMcpServer(engine: Engine, lists = { listChanged: false }): Server {
  const info = { name: serverName(engine.name), title: engine.name, version: '1.0.0' };
  const server = new Server(info, { capabilities: { tools: lists, resources: lists, prompts: lists } });

  server.setRequestHandler('tools/list', () => ({ tools: engine.listTools() }));
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq: { signal } }) => {
    const result = await engine.callTool(params.name, params.arguments ?? {}, { signal });
    if (result) return result;
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, `No tool is named "${params.name}".`);
  });

  server.setRequestHandler('resources/list', () => ({ resources: engine.listResources() }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', ({ params }) => engine.readResource(params.uri));

  server.setRequestHandler('prompts/list', () => ({ prompts: engine.listPrompts() }));
  server.setRequestHandler('prompts/get', ({ params }) =>
    engine.getPrompt(params.name, params.arguments ?? {}),
  );
  return server;
}
