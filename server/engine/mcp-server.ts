import {
  type CallToolRequest,
  isInputRequiredResult,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { serverName } from '#shared/text/names.ts';
import { type Caller, callerOf, ownerOf } from './auth/caller.ts';
import { callOverMcp } from './elicit/call-over-mcp.ts';
import { createWaitingCalls, type WaitingCalls } from './elicit/waiting-calls.ts';
import type { Engine } from './engine.ts';
import type { CallWatcher } from './run/watch-calls.ts';
import type { Asker } from './sources/call.ts';
import { resultOfServerError, serverErrorIn } from './upstream/server-error.ts';

export interface McpServerOptions {
  listChanged?: boolean;
  /** Servers that are made for each request must share these, since the answer to a question is another request. */
  waiting?: WaitingCalls;
  watch?: CallWatcher;
}

/**
 * An MCP server in front of an engine, or of whichever is current. Over HTTP one is made for each
 * request, so it registers nothing for each tool: its cost stays the same however many there are.
 */
export function createMcpServer(
  served: Engine | (() => Engine),
  { listChanged = false, waiting = createWaitingCalls(), watch }: McpServerOptions = {},
): Server {
  const engine = typeof served === 'function' ? served : () => served;
  const { name } = engine();
  const lists = { listChanged };
  const info = { name: serverName(name), title: name, version: '1.0.0' };
  const server = new Server(info, { capabilities: { tools: lists, resources: lists, prompts: lists } });

  server.setRequestHandler('tools/list', () => ({ tools: engine().listTools() }));
  server.setRequestHandler('tools/call', ({ params }, context) => {
    const caller = callerOf(context.http?.authInfo);
    const answer = () => answerCall(params, context, caller);
    return watch ? watch({ tool: params.name, caller, signal: context.mcpReq.signal }, answer) : answer();
  });

  async function answerCall(params: CallToolRequest['params'], context: ServerContext, identity?: Caller) {
    const run = async (asker: Asker) =>
      (await engine().callTool(params.name, params.arguments ?? {}, { ...asker, identity })) ??
      resultOfServerError(
        new ProtocolError(ProtocolErrorCode.InvalidParams, `No tool is named "${params.name}".`),
      );
    const result = await callOverMcp(
      run,
      context,
      server.getClientCapabilities(),
      waiting,
      ownerOf(identity),
      params,
    );
    if (isInputRequiredResult(result)) return result;

    const error = serverErrorIn(result);
    if (error) throw error;
    // The older protocols take only an object as structured content.
    return server.projectCallToolResult(result, undefined);
  }

  server.setRequestHandler('resources/list', () => ({ resources: engine().listResources() }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', ({ params }) => engine().readResource(params.uri));

  server.setRequestHandler('prompts/list', () => ({ prompts: engine().listPrompts() }));
  server.setRequestHandler('prompts/get', ({ params }) =>
    engine().getPrompt(params.name, params.arguments ?? {}),
  );
  return server;
}
