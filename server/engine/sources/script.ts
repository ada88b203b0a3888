import { Worker } from 'node:worker_threads';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import type { SourceOf } from '#shared/project/schema.ts';
import { cached } from '#shared/query/dictionary.ts';
import { LOG_KEY } from '#shared/tool-result.ts';
import { readReturned } from '../handlers.ts';
import type { Reach } from '../reach.ts';
import type { FromScript, ScriptJob, ToScript } from '../script/messages.ts';
import { callForScript, fetchForScript } from '../script/requests.ts';
import { takingTurns } from '../script/turns.ts';
import { errorResult } from '../tool-results.ts';
import type { Answer } from './answer.ts';
import type { Call } from './call.ts';

const USUAL_SECONDS = CALL_LIMITS.scriptSeconds;
/** For each level of scripts that call scripts, how many run at once. That bounds their memory. */
const AT_ONCE = [4, 2, 1, 1];

/** It is built beside this file's bundle. From source, as in tests, it is in dist/. */
const WORKER = new URL(
  `${import.meta.url.endsWith('.ts') ? '../../../dist' : '.'}/script-worker.js`,
  import.meta.url,
);

// A script waits only for those of a deeper level, so none can wait for itself.
// Those of all a studio's workspaces count together, and their reaches share this function.
const levelsOf = cached((_fetch: Reach['fetch']) => AT_ONCE.map(takingTurns));

/** Runs a script in QuickJS, on a thread of its own. Whatever goes wrong in it fails this call alone. */
export async function answerFromScript(
  source: SourceOf<'script'>,
  args: JsonObject,
  call: Call,
): Promise<Answer | CallToolResult> {
  const inTurn = levelsOf(call.reach.fetch)[call.depth ?? 0];
  if (!inTurn) throw new Error(`Scripts may call each other only ${AT_ONCE.length} levels deep.`);

  const log: string[] = [];
  const logged = () => log.length > 0 && { _meta: { [LOG_KEY]: log } };
  try {
    return { ...readReturned(JSON.parse(await inTurn(() => run(source, args, call, log)))), ...logged() };
  } catch (error) {
    return { ...errorResult(messageOf(error)), ...logged() };
  }
}

function run(
  { code, hosts = [], timeoutSeconds = USUAL_SECONDS }: SourceOf<'script'>,
  args: JsonObject,
  call: Call,
  log: string[],
): Promise<string> {
  call.signal?.throwIfAborted();
  const workerData: ScriptJob = { code, input: JSON.stringify(args) };
  const worker = new Worker(WORKER, { workerData, env: {}, execArgv: [], stdout: true, stderr: true });

  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, ...(call.signal ? [call.signal] : [])]);
  const clock = startClock(timeoutSeconds * 1000, () =>
    ended.abort(new Error(`The script ran for more than ${timeoutSeconds} seconds, and was stopped.`)),
  );
  const { elicit } = call;
  const own: Call = { ...call, signal, elicit: elicit && ((question) => clock.without(elicit(question))) };

  async function answer({ id, what, json }: Extract<FromScript, { type: 'ask' }>) {
    const work = async () =>
      what === 'tool' ? callForScript(JSON.parse(json), own) : fetchForScript(JSON.parse(json), hosts, own);
    const outcome = await work().then(
      (value) => ({ value }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    worker.postMessage({ id, json: JSON.stringify(outcome) } satisfies ToScript);
  }

  return new Promise<string>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.on('error', (error) => reject(new Error(`The script's sandbox failed: ${messageOf(error)}`)));
    worker.on('message', (message: FromScript) => {
      if (message.type === 'ask') answer(message);
      else if (message.type === 'log') log.push(message.line);
      else if (message.type === 'done') resolve(message.json);
      else reject(new Error(message.message));
    });
  }).finally(() => {
    clock.stop();
    ended.abort();
    return worker.terminate();
  });
}

/** A time limit that stands still while a person is being asked something. */
function startClock(limitMs: number, onLate: () => void) {
  const tickMs = 50;
  let [left, asking] = [limitMs, 0];
  const timer = setInterval(() => {
    if (asking === 0) left -= tickMs;
    if (left <= 0) onLate();
  }, tickMs);

  return {
    stop: () => clearInterval(timer),
    without<T>(waiting: Promise<T>): Promise<T> {
      asking++;
      return waiting.finally(() => asking--);
    },
  };
}
