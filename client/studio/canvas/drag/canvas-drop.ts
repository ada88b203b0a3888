import { fitsIn } from '#shared/edits/places.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { nodeElement, nodeIdAt } from '../elements.ts';
import { type Box, type Drop, LINE, type Point } from './drop.ts';

/** This close to the edge of a container, a drop goes beside it rather than into it. */
const EDGE = 7;
const HALF_GAP = 6;

/** The drop for a pointer over an element of the canvas: into the innermost container that takes the node. */
export function canvasDrop(
  root: ViewNode,
  node: DraftNode,
  under: Element,
  pointer: Point,
): Drop | undefined {
  const trail = trailTo(root, nodeIdAt(under) ?? root.id) ?? [root];

  for (const parent of trail.toReversed()) {
    const element = under.closest(`[data-node="${parent.id}"]`) ?? nodeElement(parent.id);
    if (!element || !fitsIn(root, parent.id, node)) continue;

    const box = element.getBoundingClientRect();
    const atEdge = Math.min(pointer.y - box.top, box.bottom - pointer.y) < EDGE;
    const outer = trail[trail.indexOf(parent) - 1];
    if (atEdge && outer && fitsIn(root, outer.id, node)) continue;
    return { node, ...gapIn(parent, element, pointer) };
  }
  return undefined;
}

function gapIn(parent: ViewNode, element: Element, pointer: Point): Omit<Drop, 'node'> {
  // In a repeating list a child is drawn many times, and any of them will do.
  const drawn = (parent.children ?? []).flatMap(({ id }, index) =>
    [...element.querySelectorAll(`[data-node="${id}"]`)].map((child) => ({
      index,
      box: child.getBoundingClientRect(),
    })),
  );
  const [nearest] = drawn.toSorted((a, b) => distance(a.box, pointer) - distance(b.box, pointer));
  if (!nearest) {
    const slot = element.querySelector('.mv-slot') ?? element;
    return { place: { parent: parent.id, index: 0 }, mark: slot.getBoundingClientRect() };
  }

  const { box } = nearest;
  const inRow = drawn.some(
    (other) => other !== nearest && other.box.top < box.bottom && other.box.bottom > box.top,
  );
  const isAfter = inRow ? pointer.x > box.left + box.width / 2 : pointer.y > box.top + box.height / 2;
  return {
    place: { parent: parent.id, index: nearest.index + Number(isAfter) },
    mark: lineBeside(box, inRow, isAfter),
  };
}

function lineBeside(
  { left, top, right, bottom, width, height }: DOMRect,
  upright: boolean,
  isAfter: boolean,
): Box {
  const at = (start: number, end: number) => (isAfter ? end + HALF_GAP : start - HALF_GAP) - LINE / 2;
  return upright
    ? { left: at(left, right), top, width: LINE, height }
    : { left, top: at(top, bottom), width, height: LINE };
}

function distance({ left, top, right, bottom }: DOMRect, { x, y }: Point): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}
