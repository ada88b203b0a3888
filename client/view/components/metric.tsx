import './metric.css';
import { type ReactNode, useMemo } from 'react';
import { metricHistory } from '#shared/bindings/metric-history.ts';
import { getAt } from '#shared/bindings/path.ts';
import { toText } from '#shared/json.ts';
import { widgetData } from '#shared/query/widget-data.ts';
import { readChange } from '#shared/text/change.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { Sparkline } from '../parts/sparkline.tsx';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

const ARROWS = { up: '↑', down: '↓', flat: '→' };

/** One figure, with its change, a note and its trend under it. */
export function Metric({ node, props }: NodeProps<'Metric'>): ReactNode {
  const { locale, timeZone, scope } = useRuntime();
  const write = (value: unknown) => formatValue(value, { ...props, timeZone }, locale);
  const answer = props.dataset ? widgetData(node, scope) : props;
  const value = useMemo(() => write(getAt(answer, ['value'])) || '–', [answer, props, locale, timeZone]);
  const label = toText(getAt(answer, ['problem']) ?? props.label);
  const history = metricHistory(node.props, scope);
  const change = readChange(history.change, props.good, locale);

  return (
    <Widget node={node} title={props.title} className="mv-metric">
      {/* A long figure shrinks to fit, since one broken over two lines is misread. Short ones keep to one size. */}
      <p
        className="mv-figure"
        style={{ fontSize: `clamp(14px, ${135 / Math.max(value.length, 7)}cqw, 26px)` }}
      >
        {value}
      </p>
      {(change || label) && (
        <p className="mv-muted">
          {change && (
            <span className="mv-change" data-verdict={change.verdict}>
              <span role="img" aria-label={change.direction}>
                {ARROWS[change.direction]}
              </span>
              {` ${change.amount} ${change.verdict ?? ''} `}
            </span>
          )}
          {label && <span data-prop="label">{label}</span>}
        </p>
      )}
      <Sparkline values={history.trend} write={write} />
    </Widget>
  );
}
