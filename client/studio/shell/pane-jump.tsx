import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { Button } from '#ui/button.tsx';

/** On a phone the panel and the previews are screens apart. This floats, and leads to the one that is out of sight. */
export function PaneJump({ previews }: { previews: RefObject<HTMLElement | null> }): ReactNode {
  const [isBelow, setIsBelow] = useState(true);

  useEffect(() => {
    // The previews count as below until they reach the upper half of the screen.
    const observer = new IntersectionObserver((changes) => setIsBelow(!changes.at(-1)?.isIntersecting), {
      rootMargin: '100000px 0px -50%',
    });
    if (previews.current) observer.observe(previews.current);
    return () => observer.disconnect();
  }, [previews]);

  return (
    <div className="fixed bottom-3 left-1/2 z-20 -translate-x-1/2 rounded-control shadow-[0_2px_12px_#0004]">
      <Button
        icon={isBelow ? ArrowDown : ArrowUp}
        onClick={() => (isBelow ? previews.current?.scrollIntoView() : scrollTo(0, 0))}
      >
        {isBelow ? 'To preview' : 'To top'}
      </Button>
    </div>
  );
}
