const IDLE_MS = 5000;

/**
 * Installs the worker that lets the studio reload while its server is down. That fetches every part
 * of the studio, so it waits until the first screen has long been drawn, or is being used.
 */
export function keepOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;

  // Without it, edits still wait in the browser; only the reload needs the server.
  const register = () => navigator.serviceWorker.register('/worker.js').catch(() => {});
  setTimeout(register, IDLE_MS);
  for (const type of ['pointerdown', 'keydown', 'input']) addEventListener(type, register, { once: true });
}
