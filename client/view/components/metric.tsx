import './metric.css';
import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** One figure, with a note under it. */
export function Metric({ node, props }: NodeProps<'Metric'>): ReactNode {
  const value = formatValue(props.value, props, useRuntime().locale) || '–';
  const label = toText(props.label);

  return (
    <Widget node={node} title={props.title} className="mv-metric">
      {/* A long figure shrinks to fit, since one broken over two lines is misread. */}
      <p className="mv-figure" style={{ fontSize: `clamp(14px, ${135 / value.length}cqw, 26px)` }}>
        {value}
      </p>
      {label && (
        <p className="mv-muted" data-prop="label">
          {label}
        </p>
      )}
    </Widget>
  );
}
