/** `sessionStorage` is one tab's own, and outlasts its reloads. */
type Area = 'localStorage' | 'sessionStorage';

/** Reads JSON from storage. Blocked storage and damaged values both read as missing. */
export function readLocal(key: string, area: Area = 'localStorage'): unknown {
  try {
    return JSON.parse(globalThis[area].getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** Writes JSON to storage, or removes the key. Gives false if the browser would not keep it. */
export function writeLocal(key: string, value: unknown, area: Area = 'localStorage'): boolean {
  try {
    if (value === undefined) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The keys in localStorage that start with a prefix. */
export function localKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
