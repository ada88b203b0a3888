import { getAt, parsePath } from '#shared/bindings/path.ts';
import { refuse, type SetEdit } from '#shared/edits/edit.ts';
import type { Project, Source, View } from '#shared/project/schema.ts';
import { PROJECT_ID } from '#shared/project/structure.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';
import { toolsOfView } from '#shared/starters/view-tools.ts';
import { isAbridged } from './abridge.ts';

/** None of these reaches outside the project. */
const SOURCES: Source['type'][] = ['examples', 'collection', 'dataset'];

/** What a model may change: one view, or only the selected part of it and what it adds itself. */
export interface Scope {
  project: Project;
  view: View;
  selected?: string;
  added: ReadonlySet<string>;
}

/** Refuses a node that is not the model's to change. */
export function checkNode({ view, selected, added }: Scope, id: string): void {
  const trail = trailTo(view.root, id) ?? refuse(`This view has no component with the id "${id}"`);
  const isInside = trail.some((node) => node.id === selected) || added.has(id);
  if (selected && !isInside) refuse(`"${id}" is outside the selection, "${selected}"`);
}

/** Refuses a parent that is neither within the selection nor the one that holds it. */
export function checkParent(scope: Scope, id: string): void {
  const beside = scope.selected && trailTo(scope.view.root, scope.selected)?.at(-2)?.id;
  if (id !== beside) checkNode(scope, id);
}

/** Refuses a source that could run code or call a host. */
export function checkSource({ type }: Source): void {
  if (!SOURCES.includes(type)) refuse(`A tool's source must be one of ${SOURCES.join(', ')}`);
}

/** Refuses a change that is out of scope, or that would write over more than the model has seen. */
export function checkSet(scope: Scope, { id, path }: SetEdit): void {
  const { project, view, selected } = scope;
  const keys = parsePath(path) ?? [];
  const only = (...allowed: string[]) =>
    allowed.includes(String(keys[0])) || refuse(`Only ${allowed.join(', ')} of "${id}" can be set`);
  const tool = toolsOfView(project, view).find((each) => each.id === id);
  const node = allNodes(view.root).find((each) => each.id === id);

  if (id === PROJECT_ID || id === view.id || tool) {
    if (selected) refuse(`"${id}" is outside the selection, "${selected}"`);
    if (tool) checkSource(tool.source);
    only(...(tool ? ['description', 'source'] : id === view.id ? ['title'] : ['theme']));
  } else {
    checkNode(scope, id);
    if (keys[0] !== 'when' && (keys[0] !== 'props' || keys.length < 2))
      refuse('Set one prop at a time, such as "props.label", or "when"');
  }
  if (isAbridged(getAt(node ?? tool, keys)))
    refuse(`You have seen only part of ${path}. Set single entries, such as ${path}[0]`);
}
