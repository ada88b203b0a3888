import { useEffect, useState } from 'react';

const SHEETS = 'link[rel=stylesheet], style';

/**
 * The page's styles as one sheet for shadow roots, which get none of them by themselves. It is undefined
 * until they are read, and follows those that components bring later.
 */
export function usePageStyles(): CSSStyleSheet | undefined {
  const [styles, setStyles] = useState<CSSStyleSheet>();

  useEffect(() => {
    const sheet = new CSSStyleSheet();
    const texts = new Map<Element, Promise<string>>();

    async function read() {
      for (const element of document.head.querySelectorAll(SHEETS))
        if (!texts.has(element)) texts.set(element, textOf(element));
      sheet.replaceSync((await Promise.all(texts.values())).join('\n'));
      setStyles(sheet);
    }

    read();
    // A load event does not bubble.
    document.head.addEventListener('load', read, true);
    return () => document.head.removeEventListener('load', read, true);
  }, []);

  return styles;
}

/** From the browser's cache. Printing the parsed rules instead would lose some shorthands that hold a variable. */
async function textOf(element: Element): Promise<string> {
  if (!(element instanceof HTMLLinkElement)) return element.textContent;
  return fetch(element.href, { cache: 'force-cache' })
    .then((response) => response.text())
    .catch(() => '');
}
