import { z } from 'zod';
import type { SavedProject, Version, VersionSummary } from '#shared/api/projects.ts';
import { toText } from '#shared/json.ts';
import { emptyProject, parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { randomId } from '../backend/random-id.ts';
import { requestJson, toApiError } from '../backend/request.ts';
import { allDrafts, type Draft } from '../saving/drafts.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import type { Address } from './address.ts';

const LAST_ID = 'mcp-ui-last-project-v1';
const LAST_COPY = 'mcp-ui-last-saved-v1';
const UNEDITED_ID = 'mcp-ui-unedited-project-v1';
const LAST_VIEW = 'mcp-ui-last-view-v1:';
const TIMEOUT_MS = 8000;

const copySchema = z.object({ id: z.string(), revision: z.number(), project: z.unknown() });

/** A project, ready to be opened. */
export interface Loaded {
  id: string;
  /** Zero if the server has never had it. */
  revision: number;
  project: Project;
  draft?: Draft;
  /** Set if `project` is one of its named versions. */
  version?: VersionSummary;
}

/** A project that exists nowhere until it is edited. */
export function newProject(id = randomId(12)): Loaded {
  return { id, revision: 0, project: emptyProject() };
}

/** Finds a project: unsaved edits first, then the server's copy, then the browser's. Throws an `ApiError`. */
export async function loadProject({ id, versionId }: Address): Promise<Loaded> {
  if (!id) return loadLast();
  const options = { signal: AbortSignal.timeout(TIMEOUT_MS) };

  if (versionId) {
    const { project, ...version } = await requestJson<Version>(
      `/projects/${id}/versions/${versionId}`,
      options,
    );
    return { id, revision: 0, project, version };
  }

  const draft = draftOf(id);
  if (draft) return { id, revision: draft.revision, project: draft.project, draft };

  try {
    const saved = await requestJson<SavedProject>(`/projects/${id}`, options);
    keepCopy(saved);
    return saved;
  } catch (error) {
    const copy = toApiError(error).isPassing && copyOf(id);
    if (copy) return copy;
    throw error;
  }
}

/** Notes which project the plain address opens. One that was never edited keeps its id in this tab alone. */
export function rememberOpen(id: string, exists: boolean): void {
  writeLocal(LAST_ID, exists ? id : undefined);
  writeLocal(UNEDITED_ID, exists ? undefined : id, 'sessionStorage');
}

/** Notes which view of a project this tab shows. */
export function rememberView(id: string, viewId: string): void {
  writeLocal(LAST_VIEW + id, viewId, 'sessionStorage');
}

/** The view of a project that this tab showed last. */
export function lastViewOf(id: string): string | undefined {
  return toText(readLocal(LAST_VIEW + id, 'sessionStorage')) || undefined;
}

/** Keeps the saved project in the browser too, for a reload while the server is down. */
export function keepCopy({ id, revision, project }: SavedProject): void {
  if (!writeLocal(LAST_COPY, { id, revision, project })) writeLocal(LAST_COPY, undefined);
}

async function loadLast(): Promise<Loaded> {
  const id = readLocal(LAST_ID);
  if (typeof id !== 'string' || !id)
    return newProject(toText(readLocal(UNEDITED_ID, 'sessionStorage')) || undefined);

  return loadProject({ id }).catch((error: unknown) => {
    // Without a word, a project that cannot be read just now would look lost.
    if (toApiError(error).isPassing) throw error;
    return newProject();
  });
}

/** After a reload, a tab takes up its own draft. `history.state` is what it alone remembers. */
function draftOf(id: string): Draft | undefined {
  const drafts = allDrafts().filter((draft) => draft.id === id);
  return drafts.find(({ run }) => run === history.state?.run) ?? drafts[0];
}

function copyOf(id: string): Loaded | undefined {
  try {
    const copy = copySchema.parse(readLocal(LAST_COPY));
    return copy.id === id ? { ...copy, project: parseProject(copy.project) } : undefined;
  } catch {
    return undefined;
  }
}
