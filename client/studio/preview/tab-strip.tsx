import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';

/** The width of an arrow and the fade beside it. */
const EDGE = 40;

/** A row that keeps its current tab in sight, with an arrow at each end that has more behind it. */
export function TabStrip({ shownKey, children }: { shownKey: string; children: ReactNode }): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  const [before, setBefore] = useState(false);
  const [after, setAfter] = useState(false);

  // `shownKey` is not read inside: it changes when the tabs do.
  useEffect(() => {
    const row = strip.current;
    if (!row) return;
    const measure = () => {
      setBefore(row.scrollLeft > 1);
      setAfter(row.scrollLeft + row.clientWidth < row.scrollWidth - 1);
    };
    const sizes = new ResizeObserver(() => {
      revealCurrent(row);
      measure();
    });
    for (const element of [row, ...row.children]) sizes.observe(element);
    row.addEventListener('scroll', measure);
    return () => {
      sizes.disconnect();
      row.removeEventListener('scroll', measure);
    };
  }, [shownKey]);

  // Tab reaches every view, so the arrows stay out of the keyboard's way.
  const arrow = (side: 1 | -1) => (
    <IconButton
      size="small"
      tabIndex={-1}
      icon={side > 0 ? ChevronRight : ChevronLeft}
      label={side > 0 ? 'Later views' : 'Earlier views'}
      className={cn('absolute top-1', side > 0 ? 'right-0' : 'left-0')}
      onClick={() => strip.current?.scrollBy({ left: side * strip.current.clientWidth * 0.6 })}
    />
  );
  const fade = (hides: boolean, to: string) =>
    `linear-gradient(to ${to}, ${hides ? '#0000' : '#000'} 22px, #000 ${EDGE}px)`;

  return (
    <div className="relative min-w-0">
      <div
        ref={strip}
        className="relative flex scroll-px-10 items-center gap-1 overflow-x-auto p-0.5 [mask-composite:intersect] [scrollbar-width:none] motion-safe:scroll-smooth"
        style={{ maskImage: `${fade(before, 'right')}, ${fade(after, 'left')}` }}
      >
        {children}
      </div>
      {before && arrow(-1)}
      {after && arrow(1)}
    </div>
  );
}

/** Not `scrollIntoView`, which on a phone would scroll the page too. */
function revealCurrent(row: HTMLElement): void {
  const tab = row.querySelector('[aria-current=true]')?.parentElement;
  if (!tab) return;
  const least = tab.offsetLeft + tab.offsetWidth + EDGE - row.clientWidth;
  row.scrollTo({
    left: Math.min(Math.max(row.scrollLeft, least), tab.offsetLeft - EDGE),
    behavior: 'instant',
  });
}
