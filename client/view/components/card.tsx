import '../parts/widget.css';
import './card.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** A frame around its children. */
export function Card({ node, props }: NodeProps<'Card'>): ReactNode {
  const title = toText(props.title);
  const description = toText(props.description);

  return (
    <section className="mv-widget mv-card" data-node={node.id}>
      {(title || description) && (
        <div className="mv-card-head">
          {title && <h2 data-prop="title">{title}</h2>}
          {description && (
            <p className="mv-muted" data-prop="description">
              {description}
            </p>
          )}
        </div>
      )}
      <Nodes nodes={node.children} />
    </section>
  );
}
