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
  // randomUUID is missing on a plain-http address other than localhost.
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  const id = `user-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  try {
    localStorage.setItem(KEY, id);
  } catch {
    // Without storage, the id lasts as long as the page.
  }
  return id;
}
