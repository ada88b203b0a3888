import './divider.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { NodeProps } from '../runtime/context.ts';

/** A line, with optional words in its middle. */
export function Divider({ node, props }: NodeProps<'Divider'>): ReactNode {
  const label = toText(props.label);

  return (
    <div className="mv-divider mv-muted" data-node={node.id}>
      <hr />
      {label && <span data-prop="label">{label}</span>}
      {label && <hr />}
    </div>
  );
}
