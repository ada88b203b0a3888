import type { Studio } from '../state/studio.ts';
import { selectedNode } from './canvas-store.ts';
import { startDrag } from './drag/start-drag.ts';
import { nodeIdAt } from './elements.ts';
import { selection } from './node-verbs.ts';

/** Turns presses on the view into selecting, dragging and typing, until the signal aborts. */
export function listenToPointer(studio: Studio, element: HTMLElement, signal: AbortSignal): void {
  const { canvas } = studio;

  /** Listens ahead of the view, which then never hears of the event. */
  function intercept<Type extends keyof HTMLElementEventMap>(
    type: Type,
    act?: (event: HTMLElementEventMap[Type], target: Element) => void,
  ) {
    const listener = (event: HTMLElementEventMap[Type]) => {
      if (!(event.target instanceof Element) || !event.target.closest('.mv')) return;
      event.preventDefault();
      event.stopPropagation();
      act?.(event, event.target);
    };
    element.addEventListener(type, listener, { capture: true, signal });
  }

  intercept('pointerdown', (event, target) => {
    element.focus({ preventScroll: true });
    const { root } = selection(studio).view;
    const node = selectedNode(root, nodeIdAt(target));
    canvas.setState({ selected: node.id });
    // A finger scrolls the page, and drags by the handle.
    if (node !== root && event.pointerType !== 'touch') startDrag(studio, event, { moving: node });
  });

  intercept('dblclick', (_event, target) => {
    if (studio.projects.getState().version) return;
    const text = target.closest<HTMLElement>('[data-prop]');
    const [id, prop] = [nodeIdAt(text), text?.dataset.prop];
    if (text && id && prop) canvas.setState({ typing: { id, prop, element: text } });
    else if (target.matches('.mv-slot')) canvas.setState({ menu: 'insert' });
  });

  for (const type of ['mousedown', 'click', 'dragstart'] as const) intercept(type);
  // Shift+Tab from further down the page lands on the view's last control.
  intercept('focusin', () => element.focus({ preventScroll: true }));
}
