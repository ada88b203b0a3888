import type { Request } from 'express';
import { restoreRequest, versionRequest } from '#shared/api/requests.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { idSchema } from '#shared/project/node-schema.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import { ApiError } from '../api-error.ts';
import { existingId, findProject, projectIdIn } from '../find-project.ts';
import { carryingRows, withoutRows } from '../project-rows.ts';
import type { Route } from '../router.ts';
import { saveProject, staleSave } from '../save-project.ts';
import type { Services } from '../services.ts';

/** The routes that keep named versions of a project, and restore them. */
export function versionRoutes(services: Services): Route[] {
  const { versions } = services;
  const projectOf = (request: Request) => existingId(projectIdIn(request), services);

  async function add(request: Request) {
    const { name, project } = parseInput(versionRequest, request.body);
    const saved = await findProject(request, services);
    const kept = project
      ? await withoutRows(parseProjectAt('project', project), services.datasets)
      : saved.project;
    return versions.add(saved.id, name, kept);
  }

  async function find(request: Request) {
    const id = String(request.params.versionId);
    const projectId = await projectOf(request);
    const version = idSchema.safeParse(id).success && (await versions.get(projectId, id));
    if (version) return version;

    const error = `This project has no version with the id "${id}".`;
    throw new ApiError({ error, code: 'NOT_FOUND', hint: 'It may have been deleted.' });
  }

  async function restore(request: Request) {
    const current = await findProject(request, services);
    const { revision = current.revision } = parseInput(restoreRequest, request.body);
    if (revision !== current.revision) throw staleSave(revision, current);

    // What is replaced is kept first, so that a restore can itself be taken back.
    const { name, project } = await find(request);
    await versions.add(current.id, `Before restoring "${name}"`, current.project);
    // Hosts stay connected through a restore.
    const restored = current.project.fixedNames ? { ...project, fixedNames: true } : project;
    return saveProject({ id: current.id, revision, project: restored }, services);
  }

  const list = async (request: Request) => ({ versions: await versions.list(await projectOf(request)) });
  const remove = async (request: Request) => ({
    success: await versions.delete(projectIdIn(request), (await find(request)).id),
  });

  const routes: Omit<Route, 'allowance'>[] = [
    { method: 'get', path: '', answer: list },
    { method: 'post', path: '', body: 'project', answer: add },
    { method: 'get', path: '/:versionId', answer: find },
    { method: 'delete', path: '/:versionId', answer: remove },
    { method: 'post', path: '/:versionId/restore', answer: restore },
  ];
  return routes.map((route) => ({
    ...route,
    path: `/projects/:id/versions${route.path}`,
    allowance: 'studio',
    answer: carryingRows(route.answer, services.datasets),
  }));
}
