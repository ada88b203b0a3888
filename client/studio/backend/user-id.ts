import { randomId } from './random-id.ts';

const KEY = 'mcp-ui-user-id-v1';

/** This browser's namespace on the server. It is a label, not a login. */
export function savedUserId(): string | undefined {
  try {
    return localStorage.getItem(KEY) || undefined;
  } catch {
    return undefined;
  }
}

/** Starts a new namespace. */
export function newUserId(): string {
  const id = `user-${randomId(12)}`;
  try {
    localStorage.setItem(KEY, id);
  } catch {
    // Without storage, the id lasts as long as the page.
  }
  return id;
}
