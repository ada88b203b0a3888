import { catalog } from '../catalog/catalog.ts';
import { placementError } from '../catalog/placement.ts';
import type { ComponentType, ViewNode } from '../project/schema.ts';
import { trailTo } from '../project/tree.ts';
import type { DraftNode } from '../starters/draft.ts';
import type { MoveEdit } from './edit.ts';

/** A gap among a node's children, as they stand now. */
export interface Place {
  parent: string;
  index: number;
}

export type Direction = 'up' | 'down' | 'out' | 'in';

/** A node's parent and its position there. */
export function placeOf(root: ViewNode, id: string): Place {
  const parent = trailTo(root, id)?.at(-2) ?? root;
  return { parent: parent.id, index: parent.children?.findIndex((child) => child.id === id) ?? 0 };
}

/** Whether a node, with all that it holds, may go directly into the one with this id. */
export function fitsIn(root: ViewNode, parentId: string, node: DraftNode): boolean {
  const trail = trailTo(root, parentId);
  if (!trail || trail.some((above) => above === node)) return false;
  return fits(
    node,
    trail.map(({ type }) => type),
  );
}

/** The nearest place for a new node: inside the selected one, after it, or after something above it. */
export function placeNear(
  root: ViewNode,
  selected: string,
  node: DraftNode,
  inside: boolean,
): Place | undefined {
  const trail = trailTo(root, selected) ?? [root];
  const last = trail.at(-1) ?? root;
  const places = trail
    .slice(1)
    .map(({ id }) => after(root, id))
    .reverse();
  return [...(inside || last === root ? [endOf(last)] : []), ...places].find(({ parent }) =>
    fitsIn(root, parent, node),
  );
}

/** The gap after a node's last child. */
export function endOf(parent: ViewNode): Place {
  return { parent: parent.id, index: parent.children?.length ?? 0 };
}

/** The edit that moves a node into a gap, unless it is there already. */
export function moveTo(root: ViewNode, id: string, { parent, index }: Place): MoveEdit | undefined {
  const from = placeOf(root, id);
  // A move counts positions once the node has been taken out.
  const to = from.parent === parent && from.index < index ? index - 1 : index;
  return from.parent === parent && from.index === to ? undefined : { op: 'move', id, parent, index: to };
}

/** The edit that moves a node one step, as the keyboard does. Past the last sibling, it leaves its parent. */
export function stepEdit(root: ViewNode, id: string, direction: Direction): MoveEdit | undefined {
  const [parent, node] = trailTo(root, id)?.slice(-2) ?? [];
  if (!parent || !node) return undefined;

  const siblings = parent.children ?? [];
  const at = siblings.indexOf(node);
  const beside = (index: number) => ({ parent: parent.id, index });
  const outer = placeOf(root, parent.id);
  const uncles = trailTo(root, outer.parent)?.at(-1)?.children ?? [];
  const [before, behind] = parent === root ? [] : [uncles[outer.index - 1], uncles[outer.index + 1]];
  const leave = (place: Place) => (parent === root ? [] : [place]);

  // From the edge of a step or a tab, where it may not stand outside, it crosses into the next one.
  const candidates: Place[] = {
    up: at > 0 ? [beside(at - 1)] : [...leave(outer), ...(before ? [endOf(before)] : [])],
    down:
      at < siblings.length - 1
        ? [beside(at + 2)]
        : [...leave(after(root, parent.id)), ...(behind ? [{ parent: behind.id, index: 0 }] : [])],
    out: (trailTo(root, parent.id) ?? [])
      .slice(1)
      .map((above) => after(root, above.id))
      .reverse(),
    in: entrancesOf(siblings[at - 1]),
  }[direction];

  const place = candidates.find((each) => fitsIn(root, each.parent, node));
  return place && moveTo(root, id, place);
}

/** The end of a node, then of its last child, and so on down. */
function entrancesOf(node: ViewNode | undefined): Place[] {
  return node && catalog[node.type].children ? [endOf(node), ...entrancesOf(node.children?.at(-1))] : [];
}

function after(root: ViewNode, id: string): Place {
  const { parent, index } = placeOf(root, id);
  return { parent, index: index + 1 };
}

function fits(node: DraftNode, ancestors: ComponentType[]): boolean {
  if (placementError(node.type, ancestors)) return false;
  return (node.children ?? []).every((child) => fits(child, [...ancestors, node.type]));
}
