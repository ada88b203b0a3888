import {
  type CallToolResult,
  CLIENT_CAPABILITIES_META_KEY,
  type InputRequiredResult,
  inputRequired,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { asObject, isObject } from '#shared/json.ts';
import type { Asker } from '../sources/call.ts';
import { ANSWER_MS, readAnswer, type Turn, type WaitingCalls } from './waiting-calls.ts';

const KEY = 'question';

/** Whether a client's capabilities let it be asked a form. An empty `elicitation` is the older way to say so. */
export function canBeAsked(capabilities: unknown): boolean {
  const { elicitation } = asObject(capabilities);
  return isObject(elicitation) && (elicitation.form !== undefined || elicitation.url === undefined);
}

/**
 * Runs a call with its client's way of being asked. In the older protocols that is a request to the
 * client. In the 2026 one the call answers `input_required`, and waits for the client to call again.
 */
export async function callOverMcp(
  run: (asker: Asker) => Promise<CallToolResult>,
  { mcpReq }: ServerContext,
  fromHandshake: unknown,
  waiting: WaitingCalls,
  owner?: string,
  args?: unknown,
): Promise<CallToolResult | InputRequiredResult> {
  const { signal } = mcpReq;
  const fromRequest = asObject(mcpReq.envelope)[CLIENT_CAPABILITIES_META_KEY];
  const capabilities = asObject(fromRequest ?? fromHandshake);
  const showsViews = 'io.modelcontextprotocol/ui' in asObject(capabilities.extensions);
  if (!canBeAsked(capabilities)) return run({ signal, showsViews });

  if (!fromRequest)
    return run({
      signal,
      showsViews,
      elicit: (params) =>
        mcpReq.send({ method: 'elicitation/create', params }, { signal, timeout: ANSWER_MS }),
    });

  const id = mcpReq.requestState();
  if (typeof id !== 'string')
    return resultOf(await waiting.start((asker) => run({ ...asker, showsViews }), signal, owner, args));

  const answer = readAnswer(mcpReq.inputResponses?.[KEY]) ?? { action: 'cancel' };
  return resultOf(await waiting.answer(id, answer, signal, owner));
}

function resultOf(turn: Turn): CallToolResult | InputRequiredResult {
  if ('result' in turn) return turn.result;
  const request = {
    method: 'elicitation/create' as const,
    params: { ...turn.question, mode: 'form' as const },
  };
  return inputRequired({ requestState: turn.id, inputRequests: { [KEY]: request } });
}
