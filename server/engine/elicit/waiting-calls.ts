import { randomUUID } from 'node:crypto';
import {
  type CallToolResult,
  type ElicitRequestFormParams,
  type ElicitResult,
  specTypeSchemas,
} from '@modelcontextprotocol/server';
import { LRUCache } from 'lru-cache';
import { messageOf } from '#shared/error-message.ts';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import { lazy } from '../lazy.ts';
import { valueBytes } from '../memory-size.ts';
import type { Asker } from '../sources/call.ts';
import { errorResult } from '../tool-results.ts';

/** How long a person has to answer one question. */
export const ANSWER_MS = 30 * 60_000;

/** How far a call has got: to its result, or to a question that is answered under an id. */
export type Turn = { result: CallToolResult } | { question: ElicitRequestFormParams; id: string };

export type Run = (asker: Required<Pick<Asker, 'signal' | 'elicit'>>) => Promise<CallToolResult>;

/**
 * Calls that wait for an answer between two requests. Nothing runs twice, so a call that wrote
 * before it asked does not write again. Each `signal` is that of one request. Only the
 * `owner` who started a call can answer its questions. `held` is what the call keeps in memory meanwhile.
 */
export interface WaitingCalls {
  start(run: Run, signal?: AbortSignal, owner?: string, held?: unknown): Promise<Turn>;
  answer(id: string, answer: ElicitResult, signal?: AbortSignal, owner?: string): Promise<Turn>;
}

interface Question {
  question: ElicitRequestFormParams;
  resolve(answer: ElicitResult): void;
}

interface Conversation {
  held: unknown;
  /** The oldest open question, or else the result. */
  next(): Promise<Question | { result: CallToolResult }>;
  abort(): void;
}

/** A call whose question has gone unanswered for too long, or is the oldest of too many, is cancelled. */
export function createWaitingCalls(): WaitingCalls {
  const waiting = lazy(
    () =>
      new LRUCache<string, Question & { call: Conversation; owner?: string }>({
        max: PROCESS_LIMITS.waitingCalls,
        maxSize: PROCESS_LIMITS.waitingBytes,
        // One larger call still waits, alone.
        sizeCalculation: ({ call, question }) =>
          Math.min(PROCESS_LIMITS.waitingBytes, valueBytes([call.held, question])),
        ttl: ANSWER_MS,
        ttlAutopurge: true,
        dispose: ({ call }, _id, reason) => reason === 'delete' || call.abort(),
      }),
  );

  async function nextTurn(call: Conversation, signal?: AbortSignal, owner?: string): Promise<Turn> {
    if (signal?.aborted) call.abort();
    signal?.addEventListener('abort', call.abort);
    const next = await call.next();
    signal?.removeEventListener('abort', call.abort);
    if ('result' in next) return next;

    const id = randomUUID();
    waiting().set(id, { ...next, call, owner });
    return { question: next.question, id };
  }

  return {
    start: (run, signal, owner, held) => nextTurn(converse(run, held), signal, owner),

    async answer(id, answer, signal, owner) {
      const found = waiting().get(id);
      if (!found || found.owner !== owner)
        return {
          result: errorResult('That question has expired, or was answered already. Call the tool again.'),
        };
      waiting().delete(id);
      found.resolve(answer);
      return nextTurn(found.call, signal, owner);
    },
  };
}

/** What a client sent as its answer, if it is one. */
export function readAnswer(sent: unknown): ElicitResult | undefined {
  const read = specTypeSchemas.ElicitResult['~standard'].validate(sent);
  return read.issues ? undefined : read.value;
}

function converse(run: Run, held: unknown): Conversation {
  const stop = new AbortController();
  const open: Question[] = [];
  let onQuestion = () => {};

  const elicit = (question: ElicitRequestFormParams) =>
    new Promise<ElicitResult>((resolve) => {
      if (stop.signal.aborted) return resolve({ action: 'cancel' });
      stop.signal.addEventListener('abort', () => resolve({ action: 'cancel' }));
      open.push({ question, resolve });
      onQuestion();
    });
  const ended = run({ signal: stop.signal, elicit }).then(
    (result) => ({ result }),
    (error: unknown) => ({ result: errorResult(messageOf(error)) }),
  );

  return {
    held,
    abort: () => stop.abort(),
    next() {
      const asked = new Promise<Question>((resolve) => {
        onQuestion = () => {
          const first = open.shift();
          if (!first) return;
          onQuestion = () => {};
          resolve(first);
        };
        onQuestion();
      });
      return Promise.race([ended, asked]);
    },
  };
}
