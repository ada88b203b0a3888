import { useEffect, useState } from 'react';
import type { JsonObject } from '#shared/json.ts';
import type { Host } from '../host.ts';

/** Hands what the host has kept to `restore` once, and from then on keeps each change of `state` there. */
export function useKeptState(host: Host, state: JsonObject, restore: (saved: JsonObject) => void): void {
  // What was shown first came from the host, or is nothing.
  const [first, setFirst] = useState<{ json?: string }>();
  const json = JSON.stringify(state);

  useEffect(() => {
    host.ready.then(() => {
      restore(host.savedState ?? {});
      setFirst({ json });
    }, Boolean);
  }, [host]);

  useEffect(() => {
    if (!first || json === first.json) return;
    first.json = undefined;
    host.saveState?.(state);
  }, [host, first, json]);
}
