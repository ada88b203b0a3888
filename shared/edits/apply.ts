import type { z } from 'zod';
import { getAt } from '../bindings/path.ts';
import { isObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { InputError, parseInput } from '../project/input-error.ts';
import { type Project, projectSchema, type View, type ViewNode, viewSchema } from '../project/schema.ts';
import { LISTS, type ListName, PROJECT_ID, structureIssues } from '../project/structure.ts';
import type { Edit } from './edit.ts';
import { followFirstView, followRenames, followValueRename } from './follow-renames.ts';
import { add, move, remove, set } from './verbs.ts';

/**
 * The one reducer. Applies all the edits or none: it gives a valid project that shares every
 * untouched part with the old one, or throws an `InputError`.
 */
export function applyEdits(project: Project, edits: readonly Edit[]): Project {
  const result = edits.reduce(applyEdit, project);
  const issues = structureIssues(result);
  if (issues.length > 0) throw new InputError(issues);

  const isNamed = edits.some((edit) => edit.op === 'set' && edit.id === PROJECT_ID && edit.path === 'name');
  return isNamed ? result : followFirstView(project, result);
}

function applyEdit(project: Project, edit: Edit): Project {
  switch (edit.op) {
    case 'add':
      return checked(project, add(project, edit));
    case 'set': {
      const after = checked(project, set(project, edit));
      const followed = followRenames(project, followValueRename(project, after, edit));
      // A longer name can take a text or a script that holds it past its limit.
      return followed === after ? after : checked(after, followed);
    }
    case 'move':
      return checked(project, move(project, edit));
    case 'remove':
      return checked(project, remove(project, edit));
  }
}

/** Parses only the entries that changed, and keeps the original objects so that rendering can skip the rest. */
function checked(before: Project, after: unknown): Project {
  const lists = LISTS.map((list) => [list, checkedList(before, list, getAt(after, [list]) ?? [])] as const);
  const emptied = Object.fromEntries(LISTS.map((list) => [list, []]));
  return { ...parseInput(projectSchema, { ...Object(after), ...emptied }), ...Object.fromEntries(lists) };
}

function checkedList(before: Project, list: ListName, entries: unknown): unknown[] {
  if (entries === before[list]) return before[list];
  if (!Array.isArray(entries)) throw new InputError([{ path: list, message: 'Expected a list' }]);
  if (entries.length > LIMITS[list])
    throw new InputError([{ path: list, message: `A project holds at most ${LIMITS[list]} ${list}` }]);

  const known = new Set<unknown>(before[list]);
  const schema: z.ZodType = projectSchema.shape[list].unwrap().element;
  return entries.map((entry, index) => {
    if (known.has(entry)) return entry;
    if (list !== 'views') return parseInput(schema, entry, [list, index]);
    return checkedView(before.views[index], entry, [list, index]);
  });
}

function checkedView(old: View | undefined, view: unknown, at: PropertyKey[]): unknown {
  try {
    const root = changedPart(old?.root, getAt(view, ['root']));
    parseInput(viewSchema, isObject(view) ? { ...view, root } : view, at);
    // Parsing drops this key from a row, so the view as it was given would differ from the one that is saved.
    if (!hasKey(root, '__proto__')) return view;
  } catch {
    // Only the whole view gives the right paths for the message.
  }
  return parseInput(viewSchema, view, at);
}

function hasKey(value: unknown, key: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.hasOwn(value, key) || Object.values(value).some((inner) => hasKey(inner, key));
}

/** A node without the children that are still in their place, which were checked before. */
function changedPart(old: ViewNode | undefined, node: unknown): unknown {
  if (!old?.children || !isObject(node) || !Array.isArray(node.children)) return node;
  const { children: before } = old;
  if (node.children.length !== before.length) return node;

  const children = node.children.flatMap((child, at) =>
    child === before[at] ? [] : [changedPart(before[at], child)],
  );
  return { ...node, children };
}
