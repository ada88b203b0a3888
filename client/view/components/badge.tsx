import '../parts/tone.css';
import './badge.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { toneOf } from '#shared/text/tone.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A word or two in a pill. An empty one takes no room, except on the canvas. */
export function Badge({ node, props }: NodeProps<'Badge'>): ReactNode {
  if (!useRuntime().editing && !toText(props.text)) return null;

  return (
    <span className="mv-badge" data-node={node.id} data-tone={toneOf(props.tone)} data-prop="text">
      {toText(props.text)}
    </span>
  );
}
