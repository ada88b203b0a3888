import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

const SIZES = { large: 22, medium: 16, small: 14 };

/** The title of a section. The view's own title is the only one above it. */
export function Heading({ node, props: { text, size = 'medium' } }: NodeProps<'Heading'>): ReactNode {
  if (!useRuntime().editing && !toText(text)) return null;

  return (
    <h2
      style={{
        fontSize: SIZES[size],
        fontWeight: 600,
        lineHeight: 1.3,
        letterSpacing: '-0.01em',
        minHeight: '1lh',
      }}
      data-node={node.id}
      data-prop="text"
    >
      {toText(text)}
    </h2>
  );
}
