import { stripVTControlCharacters } from 'node:util';
import { ProtocolError, SdkError, SdkErrorCode, SdkHttpError, SseError } from '@modelcontextprotocol/client';
import { messageOf } from '#shared/error-message.ts';
import type { Witness } from './command-transport.ts';
import { STREAM_BROKE } from './url-transports.ts';

/** Far more is kept than is shown, so that no secret is cut in two before it is masked. */
const KEPT_CHARACTERS = 32_000;
const SHOWN = { lines: 20, characters: 2000 };

/** Remembers what a server's process did, to explain a failure with. */
export interface Evidence extends Witness {
  /** An error for people: what failed, why, and the last of the server's stderr. */
  explain(what: string, error: unknown): Error;
}

/** Starts with nothing seen. `mask` hides the values of variables. */
export function gatherEvidence(mask: (text: string) => string): Evidence {
  let printed = '';
  let ending: string | undefined;

  return {
    stderr(text) {
      printed = (printed + text).slice(-KEPT_CHARACTERS);
    },
    ended(how) {
      ending ??= how;
    },
    explain(what, error) {
      const lines = mask(stripVTControlCharacters(printed)).trim().split(/\r?\n/);
      const last = lines.slice(-SHOWN.lines).join('\n').slice(-SHOWN.characters);
      const cause = mask(causeOf(error, ending)).slice(0, SHOWN.characters);
      return new Error(`${what} ${cause}${last && `\nIts last output on stderr:\n${last}`}`);
    },
  };
}

/** Whether an error is the server's own answer to a request. */
export function isAnswer(error: unknown): error is ProtocolError {
  return error instanceof ProtocolError && error.message !== STREAM_BROKE;
}

/** Whether a server turned a request away unread because it no longer knows the session. */
export function isStaleSession(error: unknown): boolean {
  return error instanceof SdkHttpError && [400, 404].includes(error.status);
}

function causeOf(error: unknown, ending?: string): string {
  const status = error instanceof SdkHttpError ? error.status : error instanceof SseError && error.code;
  if (status && status >= 300) return `It answered with HTTP ${status}.${adviceFor(status)}`;
  if (!(error instanceof SdkError)) return messageOf(error).replace(/^SSE error: /, '');

  if (error.code === SdkErrorCode.ConnectionClosed) return `It ${ending ?? 'closed the connection'}.`;
  if (error.code === SdkErrorCode.ClientHttpUnexpectedContent)
    return 'What it answered is not MCP. Check the address.';
  return error.cause ? causeOf(error.cause, ending) : error.message;
}

function adviceFor(status: number): string {
  if (status === 401 || status === 403) return ' Send a valid token or key in its headers.';
  return status === 404 || status === 405 ? ' Check the address, which often ends in /mcp or /sse.' : '';
}
