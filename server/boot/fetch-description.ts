import { refuse } from '#shared/edits/edit.ts';
import { messageOf } from '#shared/error-message.ts';
import { LIMITS } from '#shared/limits.ts';
import type { GuardedFetch } from '../engine/outbound/guarded-fetch.ts';

export const MOST_DESCRIPTION_BYTES = LIMITS.fileBytes;

/** The bytes of an OpenAPI description at an address. Throws an `InputError` that names the cause. */
export async function fetchDescription(
  url: string,
  fetch: GuardedFetch,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const reply = await fetch(url, { signal }, { mostBytes: MOST_DESCRIPTION_BYTES }).catch((error) =>
    refuse(messageOf(error)),
  );
  if (!reply.ok) refuse(`${new URL(url).host} answered ${reply.status} ${reply.statusText}`.trim());
  return new Uint8Array(await reply.arrayBuffer());
}
