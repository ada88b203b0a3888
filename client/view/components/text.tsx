import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { NodeProps } from '../runtime/context.ts';

/** A paragraph. */
export function Text({ node, props }: NodeProps<'Text'>): ReactNode {
  return (
    <p
      className={props.muted ? 'mv-muted' : undefined}
      style={{ whiteSpace: 'pre-line' }}
      data-node={node.id}
      data-prop="text"
    >
      {toText(props.text)}
    </p>
  );
}
