import { type CallToolResult, SERVER_INFO_META_KEY } from '@modelcontextprotocol/server';
import type { JsonObject } from '#shared/json.ts';
import type { SourceOf } from '#shared/project/tool-schema.ts';
import { withInformalAnswers } from '../elicit/informal.ts';
import { isAnswer } from '../upstream/failure.ts';
import { resultOfServerError } from '../upstream/server-error.ts';
import type { Call } from './call.ts';

/** Calls a tool of another MCP server. Its result or error comes back as it is. */
export async function answerFromUpstream(
  source: SourceOf<'upstream'>,
  args: JsonObject,
  call: Call,
): Promise<CallToolResult> {
  const connection = await call.open(source.connection, 'command', 'url');
  const servers = await call.reach.servers();

  const send = (sent: JsonObject) =>
    servers
      .send(
        connection,
        (client, options) => client.callTool({ name: source.tool, arguments: sent }, options),
        call,
      )
      .then(unsigned, (error: unknown) =>
        isAnswer(error) ? resultOfServerError(error) : Promise.reject(error),
      );
  return withInformalAnswers(send, args, call.elicit);
}

/** In the 2026 protocol each result names its server, and to our caller that is this one. */
function unsigned({ _meta, ...result }: CallToolResult): CallToolResult {
  const rest = Object.entries(_meta ?? {}).filter(([key]) => key !== SERVER_INFO_META_KEY);
  return rest.length > 0 ? { ...result, _meta: Object.fromEntries(rest) } : result;
}
