import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/** Follows the height of an element whose content has no say in it. */
export function useHeight(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(0);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setHeight(ref.current?.clientHeight ?? 0));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);

  return [ref, height];
}
