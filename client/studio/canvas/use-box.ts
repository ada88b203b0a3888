import { useLayoutEffect, useState } from 'react';
import type { Box } from './drag/drop.ts';

/** Where an element is inside the canvas, kept up to date as the view changes or is resized. */
export function useBox(canvas: HTMLElement, find: () => HTMLElement | null): Box | undefined {
  const [box, setBox] = useState<Box>();

  useLayoutEffect(() => {
    let frame = 0;
    function measure() {
      const [inner, outer] = [find()?.getBoundingClientRect(), canvas.getBoundingClientRect()];
      const next = inner && {
        left: inner.left - outer.left,
        top: inner.top - outer.top,
        width: inner.width,
        height: inner.height,
      };
      setBox((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    }
    function measureSoon() {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    }

    const [resizes, changes] = [new ResizeObserver(measureSoon), new MutationObserver(measureSoon)];
    resizes.observe(canvas);
    changes.observe(canvas.firstElementChild ?? canvas, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    measure();
    return () => {
      resizes.disconnect();
      changes.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [canvas, find]);

  return box;
}
