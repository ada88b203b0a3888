import { randomUUID } from 'node:crypto';
import type { SavedProject } from '#shared/api/projects.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Save } from '../store/project-store.ts';
import { ApiError } from './api-error.ts';
import { noProject } from './find-project.ts';
import { withoutRows } from './project-rows.ts';
import type { Services } from './services.ts';

/** Saves over the revision given, and tells the project's clients. Refuses any other revision. */
export async function saveProject(save: Save, { projects, datasets, live }: Services): Promise<SavedProject> {
  const saved = await projects.save({ ...save, project: await withoutRows(save.project, datasets) });
  if (saved) {
    live.changed(save.id);
    return saved;
  }

  const current = await projects.get(save.id);
  throw current ? staleSave(save.revision, current) : noProject(save.id);
}

/** Saves a project under a new id. */
export function createProject(project: Project, services: Services): Promise<SavedProject> {
  return saveProject({ id: randomUUID(), revision: 0, project }, services);
}

/** The refusal for a change that was made to an older revision. */
export function staleSave(revision: number, current: SavedProject): ApiError {
  return new ApiError({
    error: `The project is at revision ${current.revision}, but this change was made to revision ${revision}.`,
    code: 'CONFLICT',
    hint: 'Nothing was saved. "current" holds the stored project: save again from its revision, or make a copy.',
    current,
  });
}
