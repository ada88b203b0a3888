import { type Edit, refuse } from '../edits/edit.ts';
import type { Project, Source, Tool } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { uniqueName } from '../text/names.ts';
import { claimId } from './draft.ts';
import { collectionOf, openerOf, toolNameFor } from './view-tools.ts';

export const OPERATIONS = ['add', 'list', 'update', 'delete'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** Why a new collection cannot have this name. It is short enough to leave room in its tools' names. */
export function collectionNameError(name: string): string | undefined {
  return /^[a-z0-9_-]{1,48}$/.test(name) ? undefined : 'Use 1 to 48 lower-case letters, digits, "_" or "-"';
}

/** The collections that a project's tools work on. */
export function collectionsOf({ tools }: Project): string[] {
  return [...new Set(tools.flatMap((tool) => collectionOf(tool) ?? []))];
}

/**
 * The edits that give a collection whichever of `add_`, `list_`, `update_` and `delete_` it lacks.
 * With `openerViewId`, that view opens with the list, so it can bind `{{data.records}}`.
 * Throws an `InputError` for a bad name or an unknown view.
 */
export function collectionEdits(project: Project, name: string, openerViewId?: string): Edit[] {
  const error = collectionNameError(name);
  if (error) refuse(error);

  const ids = new Set(allIds(project));
  const names = new Set(project.tools.map((tool) => tool.name));
  const sourceFor = (operation: Operation): Source => ({ type: 'collection', collection: name, operation });
  const addTool = (verb: string, wanted: string, rest: Omit<Tool, 'id' | 'name'>): Edit => {
    const value = { id: claimId(`${verb}-tool`, ids), name: uniqueName(wanted, names), ...rest };
    names.add(value.name);
    return { op: 'add', parent: 'tools', value };
  };

  const additions = OPERATIONS.filter((operation) => !hasTool(project, name, operation)).map((operation) =>
    addTool(operation, `${operation}_${name}`, { source: sourceFor(operation) }),
  );
  if (openerViewId === undefined) return additions;

  const source = sourceFor('list');
  const opener = openerOf(project, openerViewId);
  if (opener) return [...additions, { op: 'set', id: opener.id, path: 'source', value: source }];

  const view =
    project.views.find(({ id }) => id === openerViewId) ?? refuse(`No view has the id "${openerViewId}"`);
  return [...additions, addTool('show', toolNameFor('show', view), { view: view.id, source })];
}

/** A tool that opens a view, or that the model cannot call, does not count. */
function hasTool({ tools }: Project, collection: string, operation: Operation): boolean {
  return tools.some(
    ({ source, view, visibility }) =>
      !view &&
      (visibility?.includes('model') ?? true) &&
      source.type === 'collection' &&
      source.collection === collection &&
      source.operation === operation,
  );
}
