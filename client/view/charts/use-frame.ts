import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Frame } from './scene.ts';
import { type Measure, measureIn } from './text.ts';

const NARROWEST = 160;

const roughly: Measure = (text) => text.length * 7;

/**
 * Follows the width and font of an element. Its first child is a sample of text, whose size changes when
 * the host's font arrives. The height comes from the stylesheet and is never measured, so it cannot feed back.
 */
export function useFrame(): [RefObject<HTMLDivElement | null>, Frame] {
  const ref = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState({ width: 480, plotHeight: 200, font: '', sample: 0 });

  useLayoutEffect(() => {
    const box = ref.current;
    const sample = box?.firstElementChild;
    if (!box || !sample) return;

    const look = () => {
      // A hidden chart keeps its last layout.
      if (box.clientWidth === 0) return;
      const style = getComputedStyle(box);
      const next = {
        width: Math.max(box.clientWidth, NARROWEST),
        plotHeight: Number(style.getPropertyValue('--mv-plot-height')) || 200,
        font: style.fontFamily,
        sample: sample.clientWidth,
      };
      setSeen((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };

    look();
    const observer = new ResizeObserver(look);
    observer.observe(box);
    observer.observe(sample);
    return () => observer.disconnect();
  }, []);

  // The first layout needs no DOM, so that a server can render it and a browser then agrees.
  return [ref, useMemo(() => ({ ...seen, measure: seen.font ? measureIn(seen.font) : roughly }), [seen])];
}
