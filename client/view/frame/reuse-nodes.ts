import type { ViewNode } from '#shared/project/schema.ts';

/** An edit arrives as a copy of the whole view. Old nodes go back where nothing changed, and are not redrawn. */
export function reuseNodes(next: ViewNode, old?: ViewNode): ViewNode {
  if (old && JSON.stringify(old) === JSON.stringify(next)) return old;
  return { ...next, children: next.children?.map((child, at) => reuseNodes(child, old?.children?.[at])) };
}
