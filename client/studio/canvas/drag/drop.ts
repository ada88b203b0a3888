import type { Place } from '#shared/edits/places.ts';
import type { DraftNode } from '#shared/starters/draft.ts';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** Where a drop would land, and the line or area on screen that shows it. */
export interface Drop {
  place: Place;
  mark: Box;
  /** What would be put there, which is a form around a field that has none. */
  node: DraftNode;
}

export interface Drag {
  label: string;
  pointer: Point;
  drop?: Drop;
}

/** How thick the line between two components is. */
export const LINE = 3;
