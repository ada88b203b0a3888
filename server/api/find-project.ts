import type { Request } from 'express';
import type { SavedProject } from '#shared/api/projects.ts';
import { idSchema } from '#shared/project/node-schema.ts';
import { ApiError } from './api-error.ts';
import type { Services } from './services.ts';

/** The refusal for a project that is not there. */
export function noProject(id: string): ApiError {
  return new ApiError({
    error: `No project has the id "${id}".`,
    code: 'NOT_FOUND',
    hint: 'It may have been deleted. Projects lists the deleted ones, and can bring them back.',
  });
}

/** The `:id` of a route, if a project could have it. */
export function projectIdIn({ params }: Request): string {
  const id = String(params.id);
  if (!idSchema.safeParse(id).success) throw noProject(id);
  return id;
}

/** The project that a route's `:id` names. */
export async function findProject(request: Request, { projects }: Services): Promise<SavedProject> {
  const id = projectIdIn(request);
  const saved = await projects.get(id);
  if (!saved) throw noProject(id);
  return saved;
}

/** The same id, once its project is known to be there. It reads no document. */
export async function existingId(id: string, { projects }: Services): Promise<string> {
  if ((await projects.revisionOf(id)) === undefined) throw noProject(id);
  return id;
}
