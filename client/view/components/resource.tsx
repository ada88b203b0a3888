import { type ReactNode, useMemo } from 'react';
import { toText } from '#shared/json.ts';
import { Notice } from '../parts/notice.tsx';
import { Widget } from '../parts/widget.tsx';
import { type NodeProps, RuntimeContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import { useToolData } from '../runtime/use-tool-data.ts';

/** What a tool or a resource holds now. Its children read that as `data`; with none, it shows as text. */
export function Resource({ node, props }: NodeProps<'Resource'>): ReactNode {
  const outer = useRuntime();
  const uri = toText(props.uri);
  const { data, error, loading } = useToolData({ ...node.props, uri });
  const runtime = useMemo(() => ({ ...outer, scope: { ...outer.scope, data } }), [outer, data]);
  const hasChildren = Boolean(node.children?.length);

  return (
    <Widget node={node} title={props.title}>
      {error && <Notice tone="danger">{error}</Notice>}
      {loading && (
        <p className="mv-muted" role="status">
          Loading…
        </p>
      )}
      {!props.tool && !uri && <p className="mv-muted">No tool or resource is chosen.</p>}
      {!hasChildren && data !== undefined && (
        <p style={{ whiteSpace: 'pre-wrap' }}>
          {typeof data === 'string' ? data : JSON.stringify(data, null, 2)}
        </p>
      )}
      {(outer.editing || (hasChildren && data !== undefined)) && (
        <RuntimeContext.Provider value={runtime}>
          <Nodes nodes={node.children} />
        </RuntimeContext.Provider>
      )}
    </Widget>
  );
}
