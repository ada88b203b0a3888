import type { DraftNode } from '../starters/draft.ts';
import type { ComponentType, NodeOf, ViewNode } from './schema.ts';

/** A node and everything under it, in reading order. */
export function allNodes(node: ViewNode): ViewNode[];
export function allNodes(node: DraftNode): DraftNode[];
export function allNodes(node: DraftNode): DraftNode[] {
  const found: DraftNode[] = [];
  function visit(each: DraftNode) {
    found.push(each);
    each.children?.forEach(visit);
  }
  visit(node);
  return found;
}

/** A copy of a tree with each node changed, children first. */
export function mapNodes(node: ViewNode, change: (node: ViewNode) => ViewNode): ViewNode {
  return change(
    node.children ? { ...node, children: node.children.map((child) => mapNodes(child, change)) } : node,
  );
}

/** The nodes of one type, in reading order. */
export function nodesOfType<T extends ComponentType>(root: ViewNode, type: T): (ViewNode & NodeOf<T>)[] {
  return allNodes(root).filter((node): node is ViewNode & NodeOf<T> => node.type === type);
}

/** The nodes from the root down to the one with this id, or undefined if it is not there. */
export function trailTo(root: ViewNode, id: string): ViewNode[] | undefined {
  if (root.id === id) return [root];
  for (const child of root.children ?? []) {
    const trail = trailTo(child, id);
    if (trail) return [root, ...trail];
  }
  return undefined;
}

/** For each node above this one, the child that leads to it, by their ids. */
export function pagesTo(root: ViewNode, id: string): Record<string, string> {
  const trail = trailTo(root, id) ?? [];
  return Object.fromEntries(trail.slice(1).map((child, depth) => [trail[depth]?.id, child.id]));
}

/** Whether a view shows its tool's whole result. */
export function showsResult(root: ViewNode): boolean {
  return nodesOfType(root, 'Result').length > 0;
}
