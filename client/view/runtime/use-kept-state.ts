import { useEffect, useLayoutEffect, useState } from 'react';
import type { JsonObject } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import type { Host } from '../host.ts';

/** A host may keep state with the conversation, which is no place for these. */
const SECRET = /password|passphrase|secret|token|api.?key/i;

/**
 * Hands what the host has kept to `restore` once, and from then on keeps each change of `state` there.
 * What was `entered` in a password field, or under a name like that of a secret, is left out.
 */
export function useKeptState(
  host: Host,
  root: ViewNode,
  state: JsonObject,
  restore: (saved: JsonObject) => void,
): void {
  // What was shown first came from the host, or is nothing.
  const [first, setFirst] = useState<{ json?: string }>();
  const json = JSON.stringify(state);

  useEffect(() => {
    host.ready.then(() => {
      restore(host.savedState ?? {});
      setFirst({ json });
    }, Boolean);
  }, [host]);

  // Before the next paint, since a teardown may come first.
  useLayoutEffect(() => {
    if (!first || json === first.json) return;
    first.json = undefined;
    const isSecret = (key: string) =>
      SECRET.test(key) ||
      nodesOfType(root, 'Field').some(({ props }) => props.input === 'password' && props.name === key);
    const entered = JSON.stringify(state.entered, (key, value) => (isSecret(key) ? undefined : value));
    host.saveState?.({ ...state, entered: JSON.parse(entered) });
  }, [host, first, json]);
}
