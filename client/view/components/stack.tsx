import './stack.css';
import type { ReactNode } from 'react';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

const GAPS = { none: 0, small: 0.5, medium: 1, large: 1.75 };

/** Children one under another, or in a row that wraps. */
export function Stack({
  node,
  props: { direction, gap = 'medium', align, justify },
}: NodeProps<'Stack'>): ReactNode {
  const row = direction === 'horizontal';
  const space = `calc(var(--mv-gap) * ${GAPS[gap]})`;

  return (
    <div
      className={row ? 'mv-row mv-across' : 'mv-stack'}
      data-node={node.id}
      style={{
        gap: row ? `min(${space}, 10px) ${space}` : space,
        alignItems: align,
        justifyContent: row ? justify?.replace('between', 'space-between') : undefined,
      }}
    >
      <Nodes nodes={node.children} />
    </div>
  );
}
