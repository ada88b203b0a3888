import type { Booted } from '#shared/api/sources.ts';
import type { Found } from '#shared/connections/add-tools.ts';
import { readServers } from '#shared/connections/read-servers.ts';
import { variablesOf } from '#shared/connections/variables.ts';
import type { Connection } from '#shared/project/schema.ts';
import { ApiError, requestJson, toApiError } from '../backend/request.ts';
import type { ChosenModel } from '../prompt/planner-settings.ts';
import { allow } from './allow-dialog.tsx';

export type SourceKind = 'server' | 'openapi' | 'request' | 'docs';
export type Offer = Found & { secrets?: Record<string, string> };

/** The questions that adding a source may put to the user. Each gives false if they back out. */
export interface Steps {
  confirm(connection: Connection, secrets?: Record<string, string>): Promise<boolean>;
  choose(offer: Offer): Promise<boolean>;
  approvePlan(planned: Booted): Promise<boolean>;
  model?: ChosenModel;
  signal: AbortSignal;
}

/** Finds the tools that some text or a file stands for, and offers them. Gives whether any were added. */
export async function addSource(kind: SourceKind, given: string | File, steps: Steps): Promise<boolean> {
  const { signal } = steps;
  if (typeof given !== 'string' || kind === 'openapi') {
    const isAddress = typeof given === 'string' && /^https?:\/\/\S+$/i.test(given);
    const query = isAddress ? `?${new URLSearchParams({ url: given })}` : '';
    return steps.choose(await requestJson(`/sources/openapi${query}`, { body: new Blob([given]), signal }));
  }
  if (kind === 'request')
    return steps.choose(await requestJson('/sources/request', { body: { text: given }, signal }));
  return kind === 'docs' ? fromDocs(given, steps) : fromServers(given, steps);
}

/** Asks the user, unless it is a plain address that they have just typed themselves. */
export async function allowNew(
  connection: Connection,
  secrets: Offer['secrets'],
  { confirm }: Pick<Steps, 'confirm'>,
): Promise<boolean> {
  if (connection.type === 'command' || variablesOf(connection).length > 0)
    return confirm(connection, secrets);
  await allow(connection);
  return true;
}

/** The tools that a server has now. */
export function toolsOfServer(connection: Connection, signal?: AbortSignal): Promise<Found> {
  return requestJson('/sources/server', { body: { connection }, signal });
}

/** One server that fails does not keep the rest out. The failures are thrown at the end. */
async function fromServers(text: string, steps: Steps): Promise<boolean> {
  let added = false;
  const failures: ApiError[] = [];
  for (const { connection: unnamed, secrets } of readServers(text)) {
    const connection = { id: 'new', ...unnamed };
    try {
      if (await allowNew(connection, secrets, steps))
        added = (await steps.choose(await toolsOfServer(connection, steps.signal))) || added;
    } catch (error) {
      if (steps.signal.aborted) throw error;
      failures.push(toApiError(error));
    }
  }

  const [first] = failures;
  if (first)
    throw new ApiError(failures.map(({ message }) => message).join('\n\n'), first.status, first.hint);
  return added;
}

async function fromDocs(prompt: string, { model, signal, approvePlan, choose }: Steps): Promise<boolean> {
  const ask = (dryRun: boolean) =>
    requestJson<Booted>('/ai/boot', { body: { prompt, dryRun, model: model?.choice }, signal });
  return (await approvePlan(await ask(true))) && choose(await ask(false));
}
