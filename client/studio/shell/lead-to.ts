const SETTLE_MS = 5000;
/** The window's blur stands for a press in a preview's frame. */
const TAKES_OVER = ['pointerdown', 'click', 'keydown', 'wheel', 'blur'];

/** Scrolls to a pane, and stays with it while the panes around it load and grow, until the user takes over. */
export function leadTo(pane: HTMLElement | null): void {
  if (!pane?.parentElement) return;
  pane.scrollIntoView();

  const observer = new ResizeObserver(() => pane.scrollIntoView());
  observer.observe(pane.parentElement);

  const settled = AbortSignal.timeout(SETTLE_MS);
  const stop = () => observer.disconnect();
  settled.addEventListener('abort', stop);
  for (const type of TAKES_OVER) addEventListener(type, stop, { capture: type !== 'blur', signal: settled });
}
