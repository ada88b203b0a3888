import { isInputRequiredResult } from '@modelcontextprotocol/server';
import { asObject } from '#shared/json.ts';
import type { Caller } from '../auth/caller.ts';
import type { Logger } from './log.ts';
import type { UnderWay } from './under-way.ts';

/** No tool has a longer name, so more would only be a caller's own text. */
const LONGEST_NAME = 128;

/** Runs one `tools/call`, and gives what that gives. */
export type CallWatcher = <T>(
  call: { tool: string; caller?: Caller; signal: AbortSignal },
  run: () => Promise<T>,
) => Promise<T>;

/** Counts each call as under way, and logs it. An error's text may repeat the arguments, so that is left out too. */
export function watchCalls(log: Logger, underWay: UnderWay): CallWatcher {
  return async ({ tool, caller, signal }, run) => {
    const [end, began] = [underWay.begin(), performance.now()];
    let outcome = 'error';
    try {
      const result = await run();
      if (isInputRequiredResult(result)) outcome = 'input_required';
      else if (!asObject(result).isError) outcome = 'ok';
      return result;
    } finally {
      log[outcome === 'error' ? 'warn' : 'info']('call', {
        tool: tool.slice(0, LONGEST_NAME),
        ...loggedCaller(caller),
        ms: Math.round((performance.now() - began) * 10) / 10,
        outcome: signal.aborted ? 'cancelled' : outcome,
      });
      end();
    }
  };
}

/** How a log line names a caller. */
export function loggedCaller(caller: Caller | undefined): { caller: string; client?: string } {
  return {
    caller: caller?.subject ?? caller?.clientId ?? caller?.kind ?? 'anonymous',
    client: caller?.clientId,
  };
}
