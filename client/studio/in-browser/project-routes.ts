import type { ReadProject } from '#shared/api/carried-rows.ts';
import { type ImportedProject, type ProjectSummary, summaryOf } from '#shared/api/projects.ts';
import { saveRequest } from '#shared/api/requests.ts';
import { LIMITS } from '#shared/limits.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { copyName } from '#shared/text/names.ts';
import { randomId } from '../backend/random-id.ts';
import type { Transport } from '../backend/request.ts';
import { findProject, noProject, saveProject } from './kept-projects.ts';
import { keepDataset, withRows } from './kept-rows.ts';
import type { Call, PageRoute } from './page-route.ts';
import type { Shelf } from './shelf.ts';

/** Lists, saves, copies, imports and deletes projects, as the server would. */
export function projectRoutes(shelf: Shelf, server: Transport): PageRoute[] {
  const create = (project: Project) => saveProject(shelf, { id: randomId(12), revision: 0, project });

  async function list({ query }: Call) {
    const all = (await shelf.all('projects')).map(
      ({ project, saveId: _, ...rest }): ProjectSummary => ({ ...rest, ...summaryOf(project) }),
    );
    const timeOf = ({ deletedAt, updatedAt }: ProjectSummary) => deletedAt ?? updatedAt;
    const asked = all.filter(({ deletedAt }) => Boolean(deletedAt) === (query.get('deleted') === 'true'));
    return { projects: asked.sort((a, b) => timeOf(b).localeCompare(timeOf(a))) };
  }

  async function find({ id, query }: Call) {
    const saved = await findProject(shelf, id);
    return query.get('rows') === 'all' ? { ...saved, project: await withRows(shelf, saved.project) } : saved;
  }

  async function save({ id, body }: Call) {
    const { project, ...base } = parseInput(saveRequest, body);
    return saveProject(shelf, { id, ...base, project: parseProject(project) });
  }

  async function importFile({ body, signal }: Call): Promise<ImportedProject> {
    const { project, notes, datasets }: ReadProject = await (
      await server('/project-files', { body, signal })
    ).json();
    for (const dataset of datasets) await keepDataset(shelf, dataset);
    return { ...(await create(project)), notes };
  }

  async function duplicate({ id }: Call) {
    const { project } = await findProject(shelf, id);
    return create({ ...project, name: copyName(project.name, LIMITS.titleLength) });
  }

  async function remove({ id, query }: Call) {
    const isForGood = query.get('purge') === 'true';
    await shelf.change('projects', id, (kept) => {
      if (!kept || (kept.deletedAt && !isForGood)) throw noProject(id);
      return isForGood ? undefined : { ...kept, deletedAt: new Date().toISOString() };
    });
    if (isForGood)
      for (const kind of ['versions', 'turns'] as const) await shelf.change(kind, id, () => undefined);
    return { success: true };
  }

  async function undelete({ id }: Call) {
    await shelf.change('projects', id, (kept) => kept && { ...kept, deletedAt: undefined });
    return findProject(shelf, id);
  }

  return [
    { method: 'GET', path: '/projects', answer: list },
    { method: 'POST', path: '/projects', answer: async ({ body }) => create(parseProject(body)) },
    { method: 'POST', path: '/projects/import', answer: importFile },
    { method: 'GET', path: '/projects/:id', answer: find },
    { method: 'PUT', path: '/projects/:id', answer: save },
    { method: 'DELETE', path: '/projects/:id', answer: remove },
    { method: 'POST', path: '/projects/:id/undelete', answer: undelete },
    { method: 'POST', path: '/projects/:id/duplicate', answer: duplicate },
  ];
}
