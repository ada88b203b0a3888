import { getAt, type Path } from '../bindings/path.ts';
import type { Project, ViewNode } from '../project/schema.ts';
import { LISTS, PROJECT_ID } from '../project/structure.ts';
import { refuse } from './edit.ts';

/** Where the thing with this id sits in the project's JSON. */
export function locate(project: Project, id: string): Path {
  if (id === PROJECT_ID) return [];

  for (const list of LISTS) {
    const index = project[list].findIndex((entry) => entry.id === id);
    if (index >= 0) return [list, index];
  }
  for (const [index, view] of project.views.entries()) {
    const path = locateNode(view.root, id);
    if (path) return ['views', index, 'root', ...path];
  }
  return refuse(`Nothing has the id "${id}"`);
}

/** The array that a parent keeps its entries in, and where that array sits. */
export function locateList(project: Project, parent: string): { path: Path; items: unknown[] } {
  const path = LISTS.some((list) => list === parent) ? [parent] : [...locate(project, parent), 'children'];
  if (path.length > 1 && path[2] !== 'root') refuse(`"${parent}" is not a component, so it cannot hold one`);

  const items = getAt(project, path);
  return { path, items: Array.isArray(items) ? items : [] };
}

function locateNode(node: ViewNode, id: string): Path | undefined {
  if (node.id === id) return [];
  for (const [index, child] of (node.children ?? []).entries()) {
    const path = locateNode(child, id);
    if (path) return ['children', index, ...path];
  }
  return undefined;
}
