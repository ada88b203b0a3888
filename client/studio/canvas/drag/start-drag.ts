import { catalog } from '#shared/catalog/catalog.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { describeNode } from '../../design/node-looks.ts';
import type { Studio } from '../../state/studio.ts';
import { canvasElement } from '../elements.ts';
import { inOwnForm, insertAt, moveNode, selection } from '../node-verbs.ts';
import { canvasDrop } from './canvas-drop.ts';
import type { Drop, Point } from './drop.ts';
import { followPointer } from './follow-pointer.ts';
import { outlineDrop } from './outline-drop.ts';

/** A node of the view, to move, or a new one, to insert. */
export type Dragged = { moving: ViewNode } | { adding: DraftNode };

/** Drags a node. Nothing moves until it is released, so the layout holds still. */
export function startDrag(studio: Studio, press: PointerEvent, dragged: Dragged): void {
  const { canvas } = studio;
  const { name, caption } = describeNode('moving' in dragged ? dragged.moving : dragged.adding);

  followPointer(press, {
    move: (pointer) =>
      canvas.setState({ drag: { label: caption || name, pointer, drop: dropAt(studio, dragged, pointer) } }),
    end(pointer) {
      const drop = pointer && dropAt(studio, dragged, pointer);
      canvas.setState({ drag: undefined });
      if (!drop) return;
      if ('moving' in dragged) return moveNode(studio, dragged.moving.id, drop.place);
      insertAt(studio, drop.node, drop.place);
      canvasElement()?.focus({ preventScroll: true });
    },
  });
}

function dropAt(studio: Studio, dragged: Dragged, pointer: Point): Drop | undefined {
  const under = document.elementFromPoint(pointer.x, pointer.y);
  const { root } = selection(studio).view;
  const row = under?.closest<HTMLElement>('[data-row]');

  function find(node: DraftNode) {
    if (row) return outlineDrop(root, node, row, pointer);
    return under?.closest('[data-canvas]') ? canvasDrop(root, node, under, pointer) : undefined;
  }
  if ('moving' in dragged) return find(dragged.moving);

  const { adding } = dragged;
  return find(adding) ?? (catalog[adding.type].inside === 'Form' ? find(inOwnForm(adding)) : undefined);
}
