import type { SavedProject } from '#shared/api/projects.ts';
import { ApiError, requestJson } from '../backend/request.ts';
import { allDrafts, type Draft, dropDraft, holds, saveIdOf } from './drafts.ts';

const TIMEOUT_MS = 20_000;

/** Saves a draft. Throws an `ApiError`, which is a 409 only if someone else's edits would be lost. */
export async function sendDraft(draft: Draft): Promise<SavedProject> {
  try {
    return await put(draft, draft.revision);
  } catch (error) {
    // The reply to an earlier save may have been lost, and then what is stored is our own work.
    const stored = storedIn(error);
    if (!stored) throw error;
    if (JSON.stringify(stored.project) === JSON.stringify(draft.project)) return stored;
    if (holds(draft, stored.saveId)) return put(draft, stored.revision);
    throw error;
  }
}

/** The stored project that a refused save came up against. */
export function storedIn(error: unknown): SavedProject | undefined {
  return error instanceof ApiError ? error.body?.current : undefined;
}

/** Saves the drafts of projects that are not open. One that is refused waits until its project is opened. */
export async function sendOtherDrafts(openId: string): Promise<void> {
  for (const draft of allDrafts().filter(({ id }) => id !== openId)) {
    const saved = await sendDraft(draft).catch(() => undefined);
    if (saved) dropDraft(draft);
  }
}

function put(draft: Draft, revision: number): Promise<SavedProject> {
  const body = { revision, project: draft.project, saveId: saveIdOf(draft) };
  return requestJson(`/projects/${draft.id}`, {
    method: 'PUT',
    body,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}
