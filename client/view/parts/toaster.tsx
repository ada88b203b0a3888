import './toaster.css';
import { type ReactNode, type RefObject, useEffect, useMemo, useRef } from 'react';

export interface ToasterProps {
  view: RefObject<HTMLElement | null>;
  /** The notice to show, and something that is new with each. */
  children: ReactNode;
  toast: unknown;
}

/** Floats a notice by the last click. A frame is as tall as its content, so only that place is sure to be in sight. */
export function Toaster({ view, toast, children }: ToasterProps): ReactNode {
  const lastClick = useRef(0);
  const top = useMemo(() => lastClick.current, [toast]);

  useEffect(() => {
    const element = view.current;
    const note = ({ target }: Event) => {
      if (element && target instanceof Element)
        lastClick.current = target.getBoundingClientRect().top - element.getBoundingClientRect().top;
    };
    element?.addEventListener('click', note, true);
    return () => element?.removeEventListener('click', note, true);
  }, [view]);

  return (
    children && (
      <div className="mv-toast" style={{ top: `clamp(8px, ${top - 48}px, 100% - 48px)` }}>
        {children}
      </div>
    )
  );
}
