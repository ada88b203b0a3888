import type { CallToolResult } from '@modelcontextprotocol/server';
import type { Filled } from '#shared/connections/variables.ts';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import type { ConnectionOf, SourceOf } from '#shared/project/schema.ts';
import { buildRequest } from '../http/build-request.ts';
import { failureText } from '../http/failure-text.ts';
import { hideSecrets } from '../http/hide-secrets.ts';
import { readReply } from '../http/read-reply.ts';
import type { Answer } from './answer.ts';
import type { Call } from './call.ts';

/** Makes the request that a source describes. Any status but a success is thrown, in the API's own words. */
export async function answerFromHttp(
  source: SourceOf<'http'>,
  args: JsonObject,
  call: Call,
): Promise<Answer | CallToolResult> {
  const api: Filled<ConnectionOf<'api'>> = await call.open(source.connection, 'api');
  const { url, init } = buildRequest(source, args, api);

  const secretQuery = Object.entries(api.query ?? {}).flatMap(([name, value]) =>
    hideSecrets(value, api) === value ? [] : name,
  );
  const reply = await call.reach
    .fetch(url, { ...init, signal: call.signal }, { secretQuery })
    .catch((error: unknown) => {
      throw new Error(hideSecrets(messageOf(error), api));
    });
  if (!reply.ok) throw new Error(await failureText(reply, api));
  return readReply(reply, source.method);
}
