import type { SavedProject } from '#shared/api/projects.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { ApiError } from '../backend/request.ts';
import { refusal } from './page-route.ts';
import type { Shelf } from './shelf.ts';

/** The refusal for a project that is not there. */
export function noProject(id: string): ApiError {
  return refusal(404, {
    error: `This browser has no project with the id "${id}".`,
    code: 'NOT_FOUND',
    hint: 'A project opens only in the browser that made it. Download it there, and import it here.',
  });
}

/** A project that is not deleted. Throws an `ApiError`. */
export async function findProject(shelf: Shelf, id: string): Promise<SavedProject> {
  const kept = await shelf.get('projects', id);
  if (!kept || kept.deletedAt) throw noProject(id);
  // An older version of the studio may have written it.
  return { ...kept, project: parseProject(kept.project) };
}

/** Saves over the revision given, where zero makes a new project. Refuses any other, as another tab may have saved. */
export function saveProject(shelf: Shelf, save: Omit<SavedProject, 'updatedAt'>): Promise<SavedProject> {
  return shelf.change('projects', save.id, (current) => {
    if (current ? current.deletedAt : save.revision > 0) throw noProject(save.id);
    if (current && current.revision !== save.revision) throw staleSave(current);
    return { ...save, revision: save.revision + 1, updatedAt: new Date().toISOString() };
  });
}

/** The refusal for a change that was made to an older revision. */
export function staleSave(current: SavedProject): ApiError {
  return refusal(409, { error: 'The project was changed in another tab.', code: 'CONFLICT', current });
}
