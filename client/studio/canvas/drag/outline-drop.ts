import { endOf, fitsIn, placeOf } from '#shared/edits/places.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { type Drop, LINE, type Point } from './drop.ts';

/** How far each level of the outline is set in, in pixels. */
export const INDENT = 14;

/** The drop for a pointer over a row of the outline: before it, into it, or after it. */
export function outlineDrop(
  root: ViewNode,
  node: DraftNode,
  row: HTMLElement,
  pointer: Point,
): Drop | undefined {
  const trail = trailTo(root, row.dataset.row ?? '');
  const target = trail?.at(-1);
  if (!trail || !target) return undefined;

  const box = row.getBoundingClientRect();
  const share = (pointer.y - box.top) / box.height;
  const line = (y: number, depth: number) => {
    const inset = 8 + depth * INDENT;
    return { left: box.left + inset, top: y - LINE / 2, width: box.width - inset, height: LINE };
  };

  const place = placeOf(root, target.id);
  const depth = trail.length - 1;
  const into = { place: endOf(target), mark: box };
  const before = { place, mark: line(box.top, depth) };
  // Under the row of a container comes its first child, so that is where a line there leads.
  const after = target.children?.length
    ? { place: { parent: target.id, index: 0 }, mark: line(box.bottom, depth + 1) }
    : { place: { ...place, index: place.index + 1 }, mark: line(box.bottom, depth) };

  const side = share < 0.5 ? before : after;
  const choices = target === root ? [into] : Math.abs(share - 0.5) < 0.25 ? [into, side] : [side, into];
  const chosen = choices.find((choice) => fitsIn(root, choice.place.parent, node));
  return chosen && { ...chosen, node };
}
