import './widget.css';
import type { ReactNode } from 'react';
import { showsSample } from '#shared/bindings/node-props.ts';
import { toText } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { useRuntime } from '../runtime/context.ts';

interface Props {
  node: ViewNode;
  title: unknown;
  className?: string;
  children: ReactNode;
}

/** The frame of something that shows data: a card with its title. */
export function Widget({ node, title, className = '', children }: Props): ReactNode {
  const { scope } = useRuntime();

  return (
    <section className={`mv-widget ${className}`} data-node={node.id}>
      {toText(title) && <h2 data-prop="title">{toText(title)}</h2>}
      {children}
      {showsSample(node, scope) && <small className="mv-sample">Sample data</small>}
    </section>
  );
}
