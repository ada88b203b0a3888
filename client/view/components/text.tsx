import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A paragraph. An empty one takes no room, except on the canvas. */
export function Text({ node, props }: NodeProps<'Text'>): ReactNode {
  const { locale, timeZone, editing } = useRuntime();
  const text = props.format ? formatValue(props.text, { ...props, timeZone }, locale) : toText(props.text);
  if (!text && !editing) return null;

  return (
    <p
      className={props.muted ? 'mv-muted' : undefined}
      style={{ whiteSpace: 'pre-line', fontWeight: props.bold ? 600 : undefined, minHeight: '1lh' }}
      data-node={node.id}
      data-prop="text"
    >
      {text}
    </p>
  );
}
