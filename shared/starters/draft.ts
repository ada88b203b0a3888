import type { ComponentType, Condition, PropsOf, ViewKind, ViewNode } from '../project/schema.ts';
import { uniqueName } from '../text/names.ts';

/** A node before it has an id. */
export type DraftNode = {
  [T in ComponentType]: { type: T; props: PropsOf<T>; children?: DraftNode[]; when?: Condition };
}[ComponentType];

/** A view before it belongs to a project. A `View` is also a draft. */
export interface DraftView {
  kind: ViewKind;
  title: string;
  root: DraftNode;
}

/** Takes a free id such as `field-2`, and marks it as taken. Ids are repeatable, so exports are too. */
export function claimId(base: string, taken: Set<string>): string {
  const id = uniqueName(base.toLowerCase(), taken, '-');
  taken.add(id);
  return id;
}

/** Copies a tree, giving every node a free id. */
export function withIds(draft: DraftNode, taken: Set<string>): ViewNode {
  const { children, ...rest } = draft;
  // Written twice: first for its place in the JSON, and last to replace the id of a copied node.
  const id = claimId(draft.type, taken);
  const node: ViewNode = Object.assign({ id }, rest, { id });
  return children ? { ...node, children: children.map((child) => withIds(child, taken)) } : node;
}
