import { type ReadResourceResult, ResourceNotFoundError } from '@modelcontextprotocol/server';
import { asObject } from '#shared/json.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import type { Reach } from '../reach.ts';
import type { Call } from '../sources/call.ts';
import { isAnswer } from './failure.ts';
import { listAll } from './list-all.ts';

/** A resource of the first of some servers that has it: a view of its own, or what such a view reads. */
export async function readUpstreamResource(
  uri: string,
  connectionIds: string[],
  { open, reach }: Pick<Call, 'open' | 'reach'>,
): Promise<ReadResourceResult> {
  let refusal: Error = new ResourceNotFoundError(uri);

  for (const id of connectionIds) {
    const connection = await open(id, 'command', 'url');
    try {
      return await readServerResource(uri, connection, reach);
    } catch (error) {
      if (!isAnswer(error)) throw error;
      refusal = error;
    }
  }
  throw refusal;
}

/** A resource of one server, with the `_meta` that a host would find for it. */
export async function readServerResource(
  uri: string,
  connection: ConnectionOf<'command' | 'url'>,
  reach: Reach,
): Promise<ReadResourceResult> {
  const servers = await reach.servers();
  const { contents } = await servers.send(connection, (client, options) =>
    client.readResource({ uri }, options),
  );
  if (!uri.startsWith('ui:') || contents.every(({ _meta }) => _meta?.ui)) return { contents };

  // A view's policy may be only in its server's list, which ours does not repeat.
  const listed = await servers.send(connection, listAll('resources')).catch(() => []);
  const { _meta } = listed.map(asObject).find((entry) => entry.uri === uri) ?? {};
  return {
    contents: contents.map((each) =>
      _meta ? { ...each, _meta: { ...asObject(_meta), ...each._meta } } : each,
    ),
  };
}
