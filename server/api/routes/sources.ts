import type { Request, Response } from 'express';
import {
  approvalRequest,
  type ConnectionStatus,
  connectionRequest,
  descriptionQuery,
  LAUNCH_HEADER,
  lineRequest,
  resourceRequest,
  statusRequest,
} from '#shared/api/sources.ts';
import { variablesOf } from '#shared/connections/variables.ts';
import { messageOf } from '#shared/error-message.ts';
import { parseInput } from '#shared/project/input-error.ts';
import type { Connection } from '#shared/project/schema.ts';
import { fetchDescription } from '../../boot/fetch-description.ts';
import { isSame } from '../access/secrets.ts';
import { ApiError } from '../api-error.ts';
import { running } from '../progress.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';
import { sharedRefusal } from '../studio-reach.ts';

/** The routes that allow a connection, and find the tools of a server or an API. None changes a project. */
export function sourceRoutes({ settings, approvals, reach, importer }: Services): Route[] {
  async function statusOf(connection: Connection): Promise<ConnectionStatus> {
    if (!settings.isLocal) {
      const refusal = sharedRefusal(connection);
      return { allowed: !refusal, unset: [], refusal };
    }
    const secrets = await approvals.find(connection);
    const env = { ...settings.env, ...secrets };
    return { allowed: secrets !== undefined, unset: variablesOf(connection).filter((name) => !env[name]) };
  }

  async function allow(request: Request) {
    const { connection, secrets } = parseInput(approvalRequest, request.body);
    const { refusal } = await statusOf(connection);
    if (refusal)
      throw new ApiError({
        error: refusal,
        code: 'NOT_ALLOWED',
        hint: 'You can still edit and export the project.',
      });
    if (connection.type === 'command') checkToken(request.get(LAUNCH_HEADER), settings.launchToken);

    if (settings.isLocal) await approvals.add(connection, secrets);
    return statusOf(connection);
  }

  async function server(request: Request, response: Response) {
    const { connection } = parseInput(connectionRequest, request.body);
    const { readServer } = await import('../../boot/from-server.ts');
    const { id: _, ...unnamed } = connection;
    return readServer(unnamed, reach, running(request, response).signal).catch(refuseUpstream);
  }

  async function resource({ body }: Request) {
    const { connection, uri } = parseInput(resourceRequest, body);
    const { readServerResource } = await import('../../engine/upstream/read-resource.ts');
    return reach
      .open(connection)
      .then((opened) => readServerResource(uri, opened, reach))
      .catch(refuseUpstream);
  }

  async function openapi(request: Request, response: Response) {
    const { url } = parseInput(descriptionQuery, request.query);
    const { signal } = running(request, response);
    const bytes = url ? await fetchDescription(url, reach.fetch, signal) : request.body;
    return importer.description({ source: { bytes }, from: url }, signal);
  }

  const line = async ({ body }: Request) =>
    (await import('../../boot/from-request.ts')).readRequestLine(parseInput(lineRequest, body).text);
  const statuses = async ({ body }: Request) => ({
    statuses: await Promise.all(parseInput(statusRequest, body).connections.map(statusOf)),
  });

  return [
    { method: 'post', path: '/sources/status', allowance: 'studio', answer: statuses },
    { method: 'post', path: '/sources/allow', allowance: 'studio', answer: allow },
    { method: 'post', path: '/sources/server', allowance: 'studio', answer: server },
    { method: 'post', path: '/sources/resource', allowance: 'studio', answer: resource },
    { method: 'post', path: '/sources/openapi', allowance: 'studio', body: 'table', answer: openapi },
    { method: 'post', path: '/sources/request', allowance: 'studio', answer: line },
  ];
}

function refuseUpstream(error: unknown): never {
  throw new ApiError({
    error: messageOf(error),
    code: 'UPSTREAM',
    hint: 'Check the command or the address, and its variables.',
  });
}

/** Any program on this machine can reach loopback, but only the one who started the studio has seen its link. */
function checkToken(sent: string | undefined, token: string): void {
  if (isSame(sent, token)) return;
  throw new ApiError({
    error: 'Starting a command needs the link that the studio printed when it started.',
    code: 'LAUNCH_TOKEN',
    hint: 'It is in the terminal, and changes with each start.',
  });
}
