import type { Request } from 'express';
import type { ReadProject } from '#shared/api/carried-rows.ts';
import type { ImportedProject } from '#shared/api/projects.ts';
import { saveRequest } from '#shared/api/requests.ts';
import { LIMITS } from '#shared/limits.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import { projectJsonSchema } from '#shared/project/json-schema.ts';
import { parseProject, parseProjectAt } from '#shared/project/parse.ts';
import { copyName } from '#shared/text/names.ts';
import { lazy } from '../../engine/lazy.ts';
import { readProjectFile } from '../../import/project-file.ts';
import { handOver } from '../carried-rows.ts';
import { findProject, noProject, projectIdIn } from '../find-project.ts';
import { importRefusal } from '../import-refusal.ts';
import { carryingRows, withoutRows } from '../project-rows.ts';
import type { Route } from '../router.ts';
import { createProject, saveProject } from '../save-project.ts';
import type { Services } from '../services.ts';

/** The routes that list, save, copy, import and delete projects. */
export function projectRoutes(services: Services): Route[] {
  const { projects, datasets, assets, live } = services;

  async function save(request: Request) {
    const { project, ...base } = parseInput(saveRequest, request.body);
    const id = projectIdIn(request);
    return saveProject({ id, ...base, project: parseProjectAt('project', project) }, services);
  }

  async function readFile({ body }: Request) {
    const blankHandlers = assets.exportFiles().base?.['handlers.js'] ?? '';
    try {
      const { project, tables, notes } = await readProjectFile(body, blankHandlers);
      for (const table of tables) await datasets.put(table);
      return { project: await withoutRows(project, datasets), notes };
    } catch (error) {
      throw error instanceof InputError ? importRefusal(error) : error;
    }
  }

  async function importFile(request: Request): Promise<ImportedProject> {
    const { project, notes } = await readFile(request);
    return { ...(await createProject(project, services)), notes };
  }

  async function readOnly(request: Request): Promise<ReadProject> {
    const read = await readFile(request);
    const found = await Promise.all(
      read.project.datasets.map(({ stored }) => stored && datasets.about(stored.key)),
    );
    const handed = found.flatMap((about) => (about ? [handOver(about, services)] : []));
    return { ...read, datasets: await Promise.all(handed) };
  }

  async function duplicate(request: Request) {
    const { project } = await findProject(request, services);
    return createProject({ ...project, name: copyName(project.name, LIMITS.titleLength) }, services);
  }

  async function remove(request: Request) {
    const id = projectIdIn(request);
    const found = await (request.query.purge === 'true' ? projects.purge(id) : projects.setDeleted(id, true));
    if (!found) throw noProject(id);
    live.changed(id);
    return { success: true };
  }

  async function undelete(request: Request) {
    await projects.setDeleted(projectIdIn(request), false);
    const saved = await findProject(request, services);
    live.changed(saved.id);
    return saved;
  }

  const list = async ({ query }: Request) => ({
    projects: await projects.list(query.deleted === 'true' ? 'deleted' : 'kept'),
  });
  const create = ({ body }: Request) => createProject(parseProject(body), services);

  const routes: Omit<Route, 'allowance'>[] = [
    { method: 'get', path: '/project.schema.json', answer: lazy(projectJsonSchema) },
    { method: 'get', path: '/projects', answer: list },
    { method: 'post', path: '/projects', body: 'project', answer: create },
    { method: 'post', path: '/projects/import', body: 'projectFile', answer: importFile },
    { method: 'get', path: '/projects/:id', answer: (request) => findProject(request, services) },
    { method: 'put', path: '/projects/:id', body: 'project', answer: save },
    { method: 'delete', path: '/projects/:id', answer: remove },
    { method: 'post', path: '/projects/:id/undelete', body: 'none', answer: undelete },
    { method: 'post', path: '/projects/:id/duplicate', body: 'none', answer: duplicate },
  ];
  return [
    ...routes.map(
      (route): Route => ({ ...route, allowance: 'studio', answer: carryingRows(route.answer, datasets) }),
    ),
    { method: 'post', path: '/project-files', allowance: 'studio', body: 'projectFile', answer: readOnly },
  ];
}
