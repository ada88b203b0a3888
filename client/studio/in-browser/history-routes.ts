import type { Version, VersionSummary } from '#shared/api/projects.ts';
import { restoreRequest, storeRequest, submissionRequest, versionRequest } from '#shared/api/requests.ts';
import { turnSchema } from '#shared/api/turns.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { randomId } from '../backend/random-id.ts';
import { findProject, saveProject, staleSave } from './kept-projects.ts';
import { type Call, type PageRoute, refusal } from './page-route.ts';
import type { Shelf } from './shelf.ts';

const MOST_TURNS = 200;
const MOST_SUBMISSIONS = 50;

/** Keeps and restores named versions, as the server would. */
export function versionRoutes(shelf: Shelf): PageRoute[] {
  const versionsOf = async (id: string) =>
    (await shelf.get('versions', (await findProject(shelf, id)).id)) ?? [];
  const summaryOf = ({ project: _, ...summary }: Version): VersionSummary => summary;

  async function keep(id: string, name: string, project: Project) {
    const version = { id: randomId(12), name, createdAt: new Date().toISOString(), project };
    await shelf.change('versions', id, (versions = []) => [version, ...versions]);
    return summaryOf(version);
  }

  async function add({ id, body }: Call) {
    const { name, project } = parseInput(versionRequest, body);
    const saved = await findProject(shelf, id);
    return keep(id, name, project ? parseProject(project) : saved.project);
  }

  async function find({ id, childId }: Call): Promise<Version> {
    const version = (await versionsOf(id)).find((each) => each.id === childId);
    if (version) return { ...version, project: parseProject(version.project) };
    throw refusal(404, { error: `This project has no version with the id "${childId}".`, code: 'NOT_FOUND' });
  }

  async function remove(call: Call) {
    const { id } = await find(call);
    await shelf.change('versions', call.id, (versions) => versions?.filter((each) => each.id !== id));
    return { success: true };
  }

  async function restore(call: Call) {
    const current = await findProject(shelf, call.id);
    const { revision = current.revision } = parseInput(restoreRequest, call.body);
    if (revision !== current.revision) throw staleSave(current);

    const { name, project } = await find(call);
    await keep(call.id, `Before restoring "${name}"`, current.project);
    const restored = current.project.fixedNames ? { ...project, fixedNames: true } : project;
    return saveProject(shelf, { id: call.id, revision, project: restored });
  }

  const list = async ({ id }: Call) => ({ versions: (await versionsOf(id)).map(summaryOf) });
  return [
    { method: 'GET', path: '/projects/:id/versions', answer: list },
    { method: 'POST', path: '/projects/:id/versions', answer: add },
    { method: 'GET', path: '/projects/:id/versions/:versionId', answer: find },
    { method: 'DELETE', path: '/projects/:id/versions/:versionId', answer: remove },
    { method: 'POST', path: '/projects/:id/versions/:versionId/restore', answer: restore },
  ];
}

/** Keeps a project's prompts, and what was submitted in the previews. */
export function logRoutes(shelf: Shelf): PageRoute[] {
  async function keepTurn({ id, body }: Call) {
    const turn = parseInput(turnSchema, body);
    await shelf.change('turns', (await findProject(shelf, id)).id, (turns = []) =>
      [...turns.filter((each) => each.id !== turn.id), turn]
        .sort((a, b) => a.createdAt.localeCompare(b.createdAt))
        .slice(-MOST_TURNS),
    );
    return turn;
  }

  async function submit({ body }: Call) {
    const { userId, data } = parseInput(storeRequest, body);
    const sent = { ...data, ...parseInput(submissionRequest, data) };
    const submission = { ...sent, id: randomId(12), receivedAt: new Date().toISOString() };
    await shelf.change('submissions', userId, (earlier = []) =>
      [...earlier, submission].slice(-MOST_SUBMISSIONS),
    );
    return { success: true };
  }

  const turns = async ({ id }: Call) => ({ turns: (await shelf.get('turns', id)) ?? [] });
  const data = async ({ id }: Call) => ({
    data: { submissions: (await shelf.get('submissions', id)) ?? [] },
  });
  return [
    { method: 'GET', path: '/projects/:id/turns', answer: turns },
    { method: 'PUT', path: '/projects/:id/turns/:turnId', answer: keepTurn },
    { method: 'POST', path: '/store-data', answer: submit },
    { method: 'GET', path: '/get-data/:userId', answer: data },
  ];
}
