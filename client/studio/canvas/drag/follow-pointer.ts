import type { Point } from './drop.ts';

/** A press becomes a drag once the pointer has moved this far. */
const SLACK = 5;
const SCROLL_ZONE = 36;

interface Handlers {
  /** Called for each frame of a drag, since what is under a resting pointer may scroll. */
  move(pointer: Point): void;
  /** Given no point if the press never became a drag, or Escape cancelled it. */
  end(pointer?: Point): void;
}

/** Follows a press of the main button until it is released. */
export function followPointer(press: PointerEvent, { move, end }: Handlers): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let pointer: Point | undefined;

  function follow() {
    if (!pointer || listening.signal.aborted) return;
    scrollNear(document.elementFromPoint(pointer.x, pointer.y), pointer);
    move(pointer);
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

  function finish(at?: Point) {
    listening.abort();
    end(at);
  }

  function cancelOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    finish();
  }

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', () => finish(pointer), options);
  addEventListener('pointercancel', () => finish(), options);
  addEventListener('keydown', cancelOnEscape, options);
}

/** Scrolls whatever is under the pointer while it rests near the top or the bottom of that. */
function scrollNear(under: Element | null, { y }: Point): void {
  const area = under?.closest('[data-drag-scroll]');
  if (!area) return;
  const { top, bottom } = area.getBoundingClientRect();
  area.scrollTop += (Math.max(0, y - bottom + SCROLL_ZONE) - Math.max(0, top + SCROLL_ZONE - y)) / 3;
}
