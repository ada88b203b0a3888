import type { Edit } from '#shared/edits/edit.ts';
import type { Project, View, ViewNode } from '#shared/project/schema.ts';
import { allIds } from '#shared/project/structure.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';
import { type DraftNode, withIds } from '#shared/starters/draft.ts';
import { isNumbered, slug, uniqueName } from '#shared/text/names.ts';
import { setProp } from './builder.ts';

/** A node's parent and its position there. */
export function placeOf(view: View, id: string): { parent: string; index: number } {
  const parent = trailTo(view.root, id)?.at(-2) ?? view.root;
  return { parent: parent.id, index: parent.children?.findIndex((child) => child.id === id) ?? 0 };
}

/** A node ready to add to a view: with free ids, and a name that nothing else there has. */
export function freshNode(project: Project, view: View, draft: DraftNode): ViewNode {
  const node = withIds(draft, new Set(allIds(project)));
  const name = nameOf(node);
  return name ? withName(node, uniqueName(name.replace(/_\d+$/, ''), namesIn(view))) : node;
}

/** Sets a node's label or title. Its name follows, unless someone has chosen another. */
export function captionEdits(view: View, node: ViewNode, prop: 'label' | 'title', caption: string): Edit[] {
  const nameFor = (text: string) => slug(text, node.type.toLowerCase());
  const name = nameOf(node);
  const edits = [setProp(node.id, prop, caption)];
  if (!name || !isNumbered(name, nameFor(Reflect.get(node.props, prop) ?? ''))) return edits;

  return [...edits, setProp(node.id, 'name', uniqueName(nameFor(caption), namesIn(view, node)))];
}

function nameOf({ props }: ViewNode): string | undefined {
  return 'name' in props ? props.name : undefined;
}

function namesIn(view: View, except?: ViewNode): Set<string> {
  return new Set(allNodes(view.root).flatMap((node) => (node === except ? [] : (nameOf(node) ?? []))));
}

function withName<T extends ViewNode>(node: T, name: string): T {
  return { ...node, props: { ...node.props, name } };
}
