import type { ReactNode } from 'react';
import { Widget } from '../parts/widget.tsx';
import type { NodeProps } from '../runtime/context.ts';

/** A chart of rows. */
export function Chart({ node, props }: NodeProps<'Chart'>): ReactNode {
  return (
    <Widget id={node.id} title={props.title}>
      {null}
    </Widget>
  );
}
