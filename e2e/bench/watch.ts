// These run in the page. Times are since the epoch, so that those of two frames compare.

/** Collects when each key went down, by the browser's stamp, which counts the wait for a busy page. */
export function watchKeys(): number[] {
  const times: number[] = [];
  addEventListener('keydown', ({ timeStamp }) => times.push(performance.timeOrigin + timeStamp), true);
  return times;
}

/** Collects when each length of a text was painted, and the fewest nodes that the view ever had. */
export function watchPaints(view: Element, selector: string) {
  const seen = { paints: [] as { length: number; at: number }[], fewestNodes: Infinity };

  new MutationObserver(() => {
    const nodes = view.isConnected ? view.querySelectorAll('[data-node]').length : 0;
    seen.fewestNodes = Math.min(seen.fewestNodes, nodes);

    requestAnimationFrame(() => {
      const length = view.querySelector(selector)?.textContent?.length ?? 0;
      // A task that is queued during a frame runs after that frame's layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => seen.paints.push({ length, at: performance.timeOrigin + performance.now() });
      port2.postMessage(null);
    });
  }).observe(view.parentNode ?? view, { subtree: true, childList: true, characterData: true });
  return seen;
}
