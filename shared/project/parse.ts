import { isObject } from '../json.ts';
import { InputError, parseInput } from './input-error.ts';
import { type Project, projectSchema, SCHEMA_VERSION } from './schema.ts';
import { structureIssues } from './structure.ts';

/** What a project is called until it has a view or a name of its own. */
export const UNTITLED = 'Untitled project';

/** Checks a project that comes from outside. Throws an `InputError` that names what is wrong. */
export function parseProject(value: unknown): Project {
  if (!isObject(value) || value.schemaVersion === undefined) {
    throw new InputError([
      { path: 'schemaVersion', message: 'Missing, so this is not an MCP UI Studio project' },
    ]);
  }
  if (typeof value.schemaVersion === 'number' && value.schemaVersion > SCHEMA_VERSION) {
    const message = `This project is from a newer version (format ${value.schemaVersion}; this version reads ${SCHEMA_VERSION}). Update MCP UI Studio to open it`;
    throw new InputError([{ path: 'schemaVersion', message }]);
  }

  const project = parseInput(projectSchema, value);
  const issues = structureIssues(project);
  if (issues.length > 0) throw new InputError(issues);
  return project;
}

/** The same, for a project under one key of a larger value: the paths of its issues start there. */
export function parseProjectAt(key: string, value: unknown): Project {
  try {
    return parseProject(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map(({ path, message }) => ({ path: path ? `${key}.${path}` : key, message })),
    );
  }
}

/** A project with nothing in it. */
export function emptyProject(name = UNTITLED): Project {
  return parseProject({ schemaVersion: SCHEMA_VERSION, name });
}
