import { type RefObject, useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { Frame } from './scene.ts';
import { type Measure, measureIn } from './text.ts';

const NARROWEST = 160;

const roughly: Measure = (text) => text.length * 7;
const neverChanges = () => () => {};

/**
 * Follows the width and font of an element. Its first child is a sample of text, whose size changes when
 * the host's font arrives. The height comes from the stylesheet and is never measured, so it cannot feed back.
 * There is no frame until it has been measured.
 */
export function useFrame(): [RefObject<HTMLDivElement | null>, Frame | undefined] {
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

  // A server cannot measure, so it guesses, and the browser that takes over its HTML must agree.
  const mustGuess = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const frame = useMemo(() => ({ ...seen, measure: seen.font ? measureIn(seen.font) : roughly }), [seen]);
  return [ref, seen.font || mustGuess ? frame : undefined];
}
