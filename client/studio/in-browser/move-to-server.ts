import type { ReadProject } from '#shared/api/carried-rows.ts';
import type { Project } from '#shared/project/schema.ts';
import { ApiError, type Transport } from '../backend/request.ts';
import { withRows } from './kept-rows.ts';
import type { Shelf } from './shelf.ts';

/**
 * Copies this browser's projects to a studio that has since got a database, under the ids that they have.
 * Gives how many were copied. Throws the first failure once all have been tried, and can then be run again.
 */
export async function moveToServer(shelf: Shelf, server: Transport): Promise<number> {
  /** As a file, its rows can be compressed on the way. */
  async function sendRows(project: Project): Promise<Project> {
    const body = new Blob([JSON.stringify(await withRows(shelf, project))]);
    const read: ReadProject = await (await server('/project-files', { body })).json();
    return read.project;
  }

  async function move(id: string, project: Project) {
    const path = `/projects/${id}`;
    await server(path, { method: 'PUT', body: { revision: 0, project: await sendRows(project) } }).catch(
      (error: unknown) => {
        // An earlier try, or another tab, has got this far.
        if (!(error instanceof ApiError && error.body?.code === 'CONFLICT')) throw error;
      },
    );
    for (const turn of (await shelf.get('turns', id)) ?? [])
      await server(`${path}/turns/${turn.id}`, { method: 'PUT', body: turn });
    for (const version of ((await shelf.get('versions', id)) ?? []).reverse()) {
      await server(`${path}/versions`, {
        body: { name: version.name, project: await sendRows(version.project) },
      });
      await shelf.change('versions', id, (versions) => versions?.filter((each) => each.id !== version.id));
    }
    // It stays here among the deleted ones, in case the database is taken away again.
    await shelf.change('projects', id, (kept) => kept && { ...kept, deletedAt: new Date().toISOString() });
  }

  const waiting = (await shelf.all('projects')).filter(({ deletedAt }) => !deletedAt);
  const failures: unknown[] = [];
  for (const { id, project } of waiting) await move(id, project).catch((error) => failures.push(error));
  if (failures.length > 0) throw failures[0];
  return waiting.length;
}
