import './widget.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';

interface Props {
  id: string;
  title: unknown;
  className?: string;
  children: ReactNode;
}

/** The frame of something that shows data: a card with its title. */
export function Widget({ id, title, className = '', children }: Props): ReactNode {
  return (
    <section className={`mv-widget ${className}`} data-node={id}>
      {toText(title) && <h2 data-prop="title">{toText(title)}</h2>}
      {children}
    </section>
  );
}
