import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** One page of Steps. Its heading takes the focus on arrival, so that it is read out. */
export function Step({ node, props }: NodeProps<'Step'>): ReactNode {
  return (
    <div className="mv-step mv-stack" data-node={node.id}>
      <h2 tabIndex={-1} data-prop="title">
        {toText(props.title)}
      </h2>
      <Nodes nodes={node.children} />
    </div>
  );
}
