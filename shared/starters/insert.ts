import { renamePaths } from '../bindings/rename-paths.ts';
import type { Edit } from '../edits/edit.ts';
import type { Place } from '../edits/places.ts';
import { isObject } from '../json.ts';
import { nameOf, namesBeside, statePathOf } from '../project/names.ts';
import type { Project, View, ViewNode } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { allNodes, mapNodes, trailTo } from '../project/tree.ts';
import { uniqueName } from '../text/names.ts';
import { withColumn } from './column-widgets.ts';
import { type DraftNode, withIds } from './draft.ts';
import { listRecordsEdits } from './list-records.ts';
import { toolMaker } from './tool-maker.ts';
import { collectionOf, openerOf } from './view-tools.ts';

/** The edits that put a new or copied node into a view, with free ids and names, and its forms connected. */
export function insertEdits(
  project: Project,
  view: View,
  draft: DraftNode,
  place: Place,
): { id: string; edits: Edit[] } {
  const ids = new Set(allIds(project));
  const tools = toolMaker(project, view, ids);
  const inRepeat = trailTo(view.root, place.parent)?.some(({ type }) => type === 'Repeat');

  const connect = (node: ViewNode): ViewNode => {
    if (node.type !== 'Form' || project.tools.some(({ name }) => name === node.props.tool)) return node;
    // A view that lists a collection gets a form that adds to it, or one that edits the entry it sits in.
    const editor = inRepeat && toolOnListed(project, view, 'update');
    const props = editor
      ? { tool: editor, record: '{{item}}' }
      : { tool: toolOnListed(project, view, 'add') ?? tools.addForForm() };
    return { ...node, props: { ...node.props, ...props } };
  };

  const copy = mapNodes(copyOf(draft, ids), (node) =>
    node.type === 'Filter' ? withColumn(node, project.datasets, view.root) : node,
  );
  const value = mapNodes(withFreeNames(view.root, copy, place), connect);
  const listing = listRecordsEdits(
    { ...view, root: withChild(view.root, place.parent, value) },
    value,
    tools.all(),
  );
  return { id: value.id, edits: [...tools.edits(), { op: 'add', ...place, value }, ...listing] };
}

function toolOnListed(project: Project, view: View, operation: 'add' | 'update'): string | undefined {
  const opener = openerOf(project, view.id);
  const collection = opener && collectionOf(opener);
  return project.tools.find(
    ({ source }) =>
      source.type === 'collection' && source.collection === collection && source.operation === operation,
  )?.name;
}

/** A copy with free ids, whose "go to" actions lead to the copies of their targets. */
function copyOf(draft: DraftNode, ids: Set<string>): ViewNode {
  const copy = withIds(draft, ids);
  const newIds = allNodes(copy).map(({ id }) => id);
  const renamed = new Map(allNodes(draft).map((node, at) => [Reflect.get(node, 'id'), newIds[at]]));

  return JSON.parse(JSON.stringify(copy), (_key, value: unknown) =>
    isObject(value) && value.type === 'goTo' && value.target
      ? { ...value, target: renamed.get(value.target) ?? value.target }
      : value,
  );
}

/** Numbers each name that is taken where the node will stand. What read it inside the copy follows. */
function withFreeNames(root: ViewNode, node: ViewNode, { parent }: Place): ViewNode {
  const placed = (added: ViewNode) => withChild(root, parent, added);

  return allNodes(node).reduce((copy, each) => {
    const [name, taken] = [nameOf(each), namesBeside(placed(copy), each.id)];
    if (!name || !taken.has(name)) return copy;

    const free = uniqueName(name.replace(/_\d+$/, ''), taken);
    const path = statePathOf(placed(copy), each.id);
    const named = mapNodes(copy, (inner) => (inner.id === each.id ? withName(inner, free) : inner));
    return path ? renamePaths(named, path, [...path.slice(0, -1), free]) : named;
  }, node);
}

function withChild(root: ViewNode, parent: string, added: ViewNode): ViewNode {
  return mapNodes(root, (each) =>
    each.id === parent ? { ...each, children: [...(each.children ?? []), added] } : each,
  );
}

function withName<T extends ViewNode>(node: T, name: string): T {
  return { ...node, props: { ...node.props, name } };
}
