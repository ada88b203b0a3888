import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type Client,
  type ElicitRequest,
  type ElicitResult,
  type RequestOptions,
  SseError,
} from '@modelcontextprotocol/client';
import { lazy } from '../lazy.ts';
import type { GuardedFetch } from '../outbound/guarded-fetch.ts';
import type { Asker } from '../sources/call.ts';
import { connect, type ServerConnection } from './connect.ts';
import { type Deadline, NO_TIMEOUT, startDeadline, unlessAborted } from './deadline.ts';
import { gatherEvidence, isAnswer, isStaleSession } from './failure.ts';

export interface LinkOptions {
  fetch: GuardedFetch;
  /** For connecting, and for each silence during a request. */
  timeoutMs: number;
  /** Hides the values of variables in a text. */
  mask(text: string): string;
}

/** One request to a server. It must pass the options on. */
export type Send<T> = (client: Client, options: RequestOptions) => Promise<T>;

/** One connection to a server, from its start to its end. */
export interface Link {
  /** Rejects with the server's own `ProtocolError`, a `SessionLost`, or an error for people. */
  send<T>(name: string, request: Send<T>, asker: Asker): Promise<T>;
  close(): Promise<void>;
}

/** The server did not read the request, so it is safe to send again on a new link. */
export class SessionLost extends Error {}

interface Running {
  asker: Asker;
  deadline: Deadline;
  questions: number;
}

/** The request on whose reply stream a message arrives. Over stdio there is only one stream. */
const replyingTo = new AsyncLocalStorage<Running>();

/** Starts connecting. `onEnd` is called once the link is of no more use. */
export function openLink(connection: ServerConnection, options: LinkOptions, onEnd: () => void): Link {
  const { fetch, timeoutMs, mask } = options;
  const evidence = gatherEvidence(mask);
  const running = new Set<Running>();
  const closing = new AbortController();

  const opening = startDeadline(timeoutMs);
  const ready = connect(connection, {
    fetch,
    witness: evidence,
    signal: AbortSignal.any([opening.signal, closing.signal]),
    onQuestion: (request) => passOn(request, running),
  }).finally(opening.stop);

  ready.then(({ client }) => {
    client.onclose = onEnd;
    // An event stream that reconnects by itself gets a new session, which has had no handshake.
    client.onerror = (error) => error instanceof SseError && onEnd();
  }, onEnd);

  return {
    async send(name, request, asker) {
      const { client, transport } = await unlessAborted(ready, asker.signal).catch((error: unknown) => {
        asker.signal?.throwIfAborted();
        throw evidence.explain(`Could not connect to “${name}”.`, error);
      });

      const call = { asker, deadline: startDeadline(timeoutMs), questions: 0 };
      running.add(call);
      try {
        return await replyingTo.run(call, request, client, requestOptions(call));
      } catch (error) {
        asker.signal?.throwIfAborted();
        if (isAnswer(error)) throw error;

        const failure = evidence.explain(
          `The request to “${name}” failed.`,
          call.deadline.signal.reason ?? error,
        );
        if (!transport.sessionId || !isStaleSession(error)) throw failure;
        onEnd();
        throw new SessionLost(failure.message);
      } finally {
        running.delete(call);
        call.deadline.stop();
      }
    },

    close: lazy(async () => {
      closing.abort(new Error('The connection was closed.'));
      await ready.then(({ transport }) => transport.close()).catch(() => {});
    }),
  };
}

function requestOptions({ asker, deadline }: Running): RequestOptions {
  return {
    timeout: NO_TIMEOUT,
    signal: AbortSignal.any([deadline.signal, ...(asker.signal ? [asker.signal] : [])]),
    onprogress: deadline.restart,
  };
}

/** Over stdio a question does not say which call it is for. The newest that has none open is the likeliest. */
async function passOn({ params }: ElicitRequest, running: Set<Running>): Promise<ElicitResult> {
  const known = replyingTo.getStore();
  const able = [...running].filter(({ asker }) => asker.elicit);
  const call =
    known && running.has(known) ? known : (able.findLast(({ questions }) => !questions) ?? able.at(-1));
  if (!call?.asker.elicit || params.mode === 'url')
    throw new Error('The server has a question for the user, but this host does not support elicitation.');

  call.questions++;
  const { message, requestedSchema } = params;
  return call.deadline
    .pausedFor(call.asker.elicit({ message, requestedSchema }))
    .finally(() => call.questions--);
}
