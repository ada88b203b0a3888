/**
 * Installs the worker that lets the studio reload while its server is down. That fetches every part
 * of the studio, so it waits until the page is being used.
 */
export function keepOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;

  // Without it, edits still wait in the browser; only the reload needs the server.
  const register = () => navigator.serviceWorker.register('/worker.js').catch(() => {});
  for (const type of ['pointerdown', 'keydown', 'input']) addEventListener(type, register, { once: true });
}
