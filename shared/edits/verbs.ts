import { REPLACEABLE } from '../bindings/node-props.ts';
import { getAt, parsePath, setAt } from '../bindings/path.ts';
import { isComponentType } from '../catalog/catalog.ts';
import type { Project } from '../project/schema.ts';
import { type AddEdit, type MoveEdit, type RemoveEdit, refuse, type SetEdit } from './edit.ts';
import { locate, locateList } from './locate.ts';

// Each verb returns unchecked JSON. `applyEdits` validates it before anyone else sees it.

/** Inserts a node under a parent, or an entry into one of the project's lists. */
export function add(project: Project, { parent, index, value }: AddEdit): unknown {
  const { path, items } = locateList(project, parent);
  return setAt(project, path, insert(items, index ?? items.length, value));
}

/** Changes or removes one value inside the thing with this id. */
export function set(project: Project, edit: SetEdit): unknown {
  const path = parsePath(edit.path) ?? refuse(`"${edit.path}" is not a path, such as props.label`);
  if (path[0] === 'id') refuse('An id cannot be changed');
  if (path.includes('__proto__')) refuse('"__proto__" is reserved');

  const at = locate(project, edit.id);
  const changed = setAt(project, [...at, ...path], edit.value);
  // Data that someone has edited is no longer a sample.
  const type = getAt(project, [...at, 'type']);
  const isData = isComponentType(type) && path[1] !== undefined && path[1] === REPLACEABLE[type];
  return isData ? setAt(changed, [...at, 'props', 'sample'], undefined) : changed;
}

/** Removes a node with its children, or an entry of a list. */
export function remove(project: Project, { id }: RemoveEdit): unknown {
  const tools = project.tools.map((tool) => (tool.view === id ? setAt(tool, ['view'], undefined) : tool));
  return setAt({ ...project, tools }, locateEntry(project, id), undefined);
}

/** Moves a node or an entry among its siblings, or a node to another parent. */
export function move(project: Project, { id, parent, index }: MoveEdit): unknown {
  const from = locateEntry(project, id);
  const value = getAt(project, from);
  const to = parent === undefined ? from.slice(0, -1) : locateList(project, parent).path;
  if (from.every((key, depth) => to[depth] === key)) refuse('A component cannot be moved into itself');

  // Taking the value out shifts its later siblings, and the new parent may be inside one of them.
  const last = from.length - 1;
  const shifts =
    from.slice(0, last).every((key, depth) => to[depth] === key) && Number(to[last]) > Number(from[last]);
  const target = to.map((key, depth) => (shifts && depth === last ? Number(key) - 1 : key));

  const without = setAt(project, from, undefined);
  const items = getAt(without, target);
  return setAt(without, target, insert(Array.isArray(items) ? items : [], index, value));
}

function locateEntry(project: Project, id: string) {
  const path = locate(project, id);
  return typeof path.at(-1) === 'number' ? path : refuse(`"${id}" is a root, so it stays where it is`);
}

function insert(items: unknown[], index: number, value: unknown): unknown[] {
  if (!Number.isInteger(index) || index < 0 || index > items.length) {
    refuse(`Position ${index} is outside 0 to ${items.length}`);
  }
  return items.toSpliced(index, 0, value);
}
