import './grid.css';
import type { ReactNode } from 'react';
import type { ViewNode } from '#shared/project/schema.ts';
import type { NodeProps } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** Children side by side, wrapping as the width allows. */
export function Grid({ node, props: { columns } }: NodeProps<'Grid'>): ReactNode {
  if (columns) {
    const share = `(100% - ${columns - 1} * var(--mv-gap)) / ${columns}`;
    const gridTemplateColumns = `repeat(auto-fill, minmax(min(100%, max(${columns > 2 ? 130 : 180}px, ${share} - 0.1px)), 1fr))`;
    return (
      <div className="mv-grid" data-node={node.id} style={{ gridTemplateColumns }}>
        <Nodes nodes={node.children} />
      </div>
    );
  }

  return (
    <div className="mv-stack" data-node={node.id}>
      {bands(node.children ?? []).map((band) => (
        <div key={band[0]?.id} className="mv-band" data-count={band.length}>
          <Nodes nodes={band} />
        </div>
      ))}
    </div>
  );
}

/** Neighbouring metrics share a band of their own, so that none is stretched to the height of a chart. */
function bands(nodes: ViewNode[]): ViewNode[][] {
  const result: ViewNode[][] = [];
  for (const node of nodes) {
    const band = result.at(-1);
    if (band && (band[0]?.type === 'Metric') === (node.type === 'Metric')) band.push(node);
    else result.push([node]);
  }
  return result;
}
