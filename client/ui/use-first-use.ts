import { useEffect, useState } from 'react';

/**
 * True from the first press, key or focus on the page. Code that the first screen does not need is
 * fetched then: early enough to be there when it is wanted, even if the server has since gone down.
 */
export function useFirstUse(): boolean {
  const [used, setUsed] = useState(false);

  useEffect(() => {
    if (used) return;
    const listening = new AbortController();
    for (const name of ['pointerdown', 'keydown', 'focusin'])
      addEventListener(name, () => setUsed(true), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [used]);

  return used;
}
