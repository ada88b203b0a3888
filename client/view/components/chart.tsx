import '../charts/chart.css';
import { type ReactNode, useMemo } from 'react';
import { chartData } from '#shared/chart/chart-data.ts';
import { widgetData } from '#shared/query/widget-data.ts';
import { ChartBody } from '../charts/chart-body.tsx';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** A chart of rows, or the reason why they make none. */
export function Chart({ node, props }: NodeProps<'Chart'>): ReactNode {
  // A pie has one slice for each label, so rows that share one are added up.
  const aggregate = props.aggregate ?? (props.chart === 'pie' ? 'sum' : undefined);
  const answer = widgetData(node, useRuntime().scope);
  const data = useMemo(
    () => (props.dataset ? (answer ?? { problem: 'Loading…' }) : chartData({ ...props, aggregate })),
    [props, aggregate, answer],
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
