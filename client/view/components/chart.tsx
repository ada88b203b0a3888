import '../charts/chart.css';
import { type ReactNode, useMemo } from 'react';
import { widgetData } from '#shared/query/widget-data.ts';
import { ChartBody } from '../charts/chart-body.tsx';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A chart of rows, or the reason why they make none. */
export function Chart({ node, props: given }: NodeProps<'Chart'>): ReactNode {
  const { scope, components } = useRuntime();
  // Any new input or result resolves the props anew, and most leave a chart as it was.
  const props = useMemo(() => given, [JSON.stringify(given)]);
  const answer = widgetData(node, scope);
  const data = useMemo(
    () => (props.dataset ? answer : components.drawRows?.(props)) ?? { problem: 'Loading…' },
    [props, answer, components],
  );

  return (
    <Widget node={node} title={props.title} className="mv-chart">
      {'problem' in data ? (
        <p className="mv-no-chart">{data.problem}</p>
      ) : (
        <ChartBody data={data} props={props} />
      )}
    </Widget>
  );
}
