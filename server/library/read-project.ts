import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseProject } from '#shared/project/parse.ts';
import { projectProblems } from '#shared/project/problems.ts';
import type { Project } from '#shared/project/schema.ts';
import { readInput } from '../cli/read-input.ts';

/** A project that is fit to ship, and the folder of its file if it has one. */
export async function readProject(
  source: string | URL | object,
): Promise<{ project: Project; folder?: string }> {
  if (typeof source !== 'string' && !(source instanceof URL)) return { project: fit(parseProject(source)) };

  const file = pathOf(source);
  return { project: fit(await readInput(file, parseProject)), folder: dirname(file) };
}

/** An absolute path, so that a later change of folder changes nothing. */
export function pathOf(place: string | URL): string {
  return place instanceof URL ? fileURLToPath(place) : resolve(place);
}

function fit(project: Project): Project {
  const problems = projectProblems(project);
  if (problems.length > 0) throw new Error(`"${project.name}" cannot be served. ${problems.join(' ')}`);
  return project;
}
