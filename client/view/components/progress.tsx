import '../parts/tone.css';
import './progress.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { readProgress } from '#shared/text/read-progress.ts';
import { toneOf } from '#shared/text/tone.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A bar, under its label and its figure. */
export function Progress({ node, props }: NodeProps<'Progress'>): ReactNode {
  const { share, text } = readProgress(props, useRuntime().locale);
  const label = toText(props.label);

  return (
    <div className="mv-progress" data-node={node.id} data-tone={props.tone ? toneOf(props.tone) : undefined}>
      <span data-prop="label">{label}</span>
      <span className="mv-muted">{text}</span>
      <div
        role="progressbar"
        aria-label={label || 'Progress'}
        aria-valuenow={Math.round(share * 100)}
        aria-valuetext={text}
      >
        <div style={{ width: `${share * 100}%` }} />
      </div>
    </div>
  );
}
