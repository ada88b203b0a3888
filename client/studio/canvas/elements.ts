/** The canvas, while the view is being edited. */
export function canvasElement(): HTMLElement | null {
  return document.querySelector('[data-canvas]');
}

/** The selector of a node's elements. An id holds only letters, digits, "_" and "-". */
function nodeSelector(id: string): string {
  return `[data-canvas] [data-node="${id}"]`;
}

/** The first element that draws a node. In a repeating list there are several. */
export function nodeElement(id: string): HTMLElement | null {
  return document.querySelector(nodeSelector(id));
}

/** The id of the node that an element belongs to. */
export function nodeIdAt(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<HTMLElement>('[data-node]')?.dataset.node : undefined;
}

/** The first text of a node that can be edited in place. */
export function firstTextOf(id: string): HTMLElement | undefined {
  const texts = document.querySelectorAll<HTMLElement>(
    `${nodeSelector(id)} [data-prop], ${nodeSelector(id)}[data-prop]`,
  );
  return [...texts].find((text) => nodeIdAt(text) === id);
}

/** Whether keys go into text here, or to a menu or dialog, and so are not shortcuts. */
export function takesKeys(target: EventTarget | null): boolean {
  const typed =
    'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable=true]';
  return (
    target instanceof Element &&
    target.closest(`${typed}, [role=dialog], [role=alertdialog], [role=menu]`) !== null
  );
}

/** Whether an event happened on the canvas or in the outline, where keys act on the selection. */
export function isOnNodes(target: EventTarget | null): boolean {
  return target instanceof Element && !takesKeys(target) && target.matches('[data-canvas], [data-row], body');
}
