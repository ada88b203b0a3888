import { ProtocolErrorCode } from '@modelcontextprotocol/client';
import { z } from 'zod';
import { checkExposed } from '#shared/check/exposed/check-exposed.ts';
import type { Report } from '#shared/check/report.ts';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import type { Standard } from '#shared/resource/standards.ts';
import type { Reach } from '../engine/reach.ts';
import type { ServerConnection } from '../engine/upstream/connect.ts';
import { isAnswer } from '../engine/upstream/failure.ts';
import { listAll } from '../engine/upstream/list-all.ts';
import { planCall } from './safe-calls.ts';
import { type Probe, reportOfSurvey, survey, withMaskedError } from './survey.ts';

/** The SDK's own schemas would refuse the very answers that are to be judged. */
const unchecked = z.looseObject({});

/** Checks a server as hosts get it. Rejects if it cannot be reached, or will not list its tools. */
export async function checkServer(
  connection: ServerConnection,
  reach: Reach,
  { standard, signal }: { standard?: Standard; signal?: AbortSignal } = {},
): Promise<Report> {
  const seen = await survey(await serverProbe(connection, reach, signal), { plan: planCall, signal });
  return reportOfSurvey(checkExposed(seen, { standard }), seen);
}

/** Asks a server directly. Rejects if the reach does not allow it. */
export async function serverProbe(
  connection: ServerConnection,
  reach: Reach,
  signal?: AbortSignal,
): Promise<Probe> {
  const opened = await reach.open(connection);
  const servers = await reach.servers();

  async function request(method: string, params: JsonObject): Promise<unknown> {
    const answer = await servers
      .send(opened, (client, options) => client.request({ method, params }, unchecked, options), { signal })
      .catch((error: unknown) => Promise.reject(new Error(servers.mask(messageOf(error)))));
    return withMaskedError(answer, servers.mask);
  }

  return {
    list: (what) =>
      servers.send(opened, listAll(what), { signal }).catch((error: unknown) => {
        // Hosts read a view by the URI that its tool gives, so it need not be listed.
        if (what === 'resources' && !signal?.aborted) return [];
        if (!isAnswer(error)) throw error;
        if (error.code === ProtocolErrorCode.MethodNotFound) return [];
        throw new Error(`“${connection.name}” would not list its tools: ${servers.mask(error.message)}`);
      }),
    read: (uri) => request('resources/read', { uri }),
    call: (name, args) => request('tools/call', { name, arguments: args }),
  };
}
