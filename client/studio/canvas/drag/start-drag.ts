import { catalog } from '#shared/catalog/catalog.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { describeNode } from '../../design/node-looks.ts';
import type { Studio } from '../../state/studio.ts';
import { canvasElement } from '../elements.ts';
import { inOwnForm, insertAt, moveNode, selection } from '../node-verbs.ts';
import { canvasDrop } from './canvas-drop.ts';
import type { Drop, Point } from './drop.ts';
import { outlineDrop } from './outline-drop.ts';

/** A press becomes a drag once the pointer has moved this far. */
const SLACK = 5;
const SCROLL_ZONE = 36;

/** A node of the view, to move, or a new one, to insert. */
export type Dragged = { moving: ViewNode } | { adding: DraftNode };

/** Follows a press. Nothing moves until it is released, so the layout holds still, and Escape cancels. */
export function startDrag(studio: Studio, press: PointerEvent, dragged: Dragged): void {
  if (press.button !== 0) return;
  const { canvas } = studio;
  const { name, caption } = describeNode('moving' in dragged ? dragged.moving : dragged.adding);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let pointer: Point | undefined;

  function follow() {
    if (!pointer || listening.signal.aborted) return;
    const under = document.elementFromPoint(pointer.x, pointer.y);
    scrollNear(under, pointer);
    canvas.setState({
      drag: { label: caption || name, pointer, drop: dropAt(studio, dragged, under, pointer) },
    });
    requestAnimationFrame(follow);
  }

  function onMove({ clientX: x, clientY: y, pointerId }: PointerEvent) {
    const isStart = !pointer;
    if (isStart && Math.hypot(x - press.clientX, y - press.clientY) < SLACK) return;
    pointer = { x, y };
    if (!isStart) return;

    // Keeps the events coming over the iframe, and keeps the release from being a click.
    document.body.setPointerCapture(pointerId);
    follow();
  }

  function end(drop?: Drop) {
    listening.abort();
    canvas.setState({ drag: undefined });
    if (!drop) return;
    if ('moving' in dragged) moveNode(studio, dragged.moving.id, drop.place);
    else insertAt(studio, drop.node, drop.place);
    if ('adding' in dragged) canvasElement()?.focus({ preventScroll: true });
  }

  const release = () =>
    end(pointer && dropAt(studio, dragged, document.elementFromPoint(pointer.x, pointer.y), pointer));
  function cancelOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end();
  }

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', () => end(), options);
  addEventListener('keydown', cancelOnEscape, options);
}

function dropAt(studio: Studio, dragged: Dragged, under: Element | null, pointer: Point): Drop | undefined {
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

/** Scrolls whatever is under the pointer while it rests near the top or the bottom of that. */
function scrollNear(under: Element | null, { y }: Point): void {
  const area = under?.closest('[data-drag-scroll]');
  if (!area) return;
  const { top, bottom } = area.getBoundingClientRect();
  area.scrollTop += (Math.max(0, y - bottom + SCROLL_ZONE) - Math.max(0, top + SCROLL_ZONE - y)) / 3;
}
