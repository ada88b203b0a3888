import type { ReactNode } from 'react';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** The content of one tab. `Tabs` draws its button. */
export function Tab({ node }: NodeProps<'Tab'>): ReactNode {
  return (
    <div className="mv-stack" data-node={node.id}>
      <Nodes nodes={node.children} />
    </div>
  );
}
