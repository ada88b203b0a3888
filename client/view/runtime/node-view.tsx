import { type ComponentType as Component, memo, type ReactNode, useMemo } from 'react';
import { holds } from '#shared/bindings/condition.ts';
import { resolveProps } from '#shared/bindings/node-props.ts';
import type { Scope } from '#shared/bindings/resolve.ts';
import { messageOf } from '#shared/error-message.ts';
import type { ComponentType, NodeOf, ViewNode } from '#shared/project/schema.ts';
import { Notice } from '../parts/notice.tsx';
import { Catcher } from './catcher.ts';
import { type Drawers, type NodeProps, useRuntime } from './context.ts';

/** Draws one node, if its condition holds. */
export const NodeView = memo(({ node }: { node: ViewNode }): ReactNode => {
  const { scope, editing } = useRuntime();
  const showing = holds(node.when, scope);
  if (!showing && !editing) return null;

  const drawn = (
    <Catcher retryOn={[node, scope]} fallback={(error) => notShown(node.type, error)}>
      <Bound node={node} />
    </Catcher>
  );
  return showing ? drawn : <div className="mv-unmet">{drawn}</div>;
});

/** Draws a node's children, or some of them. On the canvas, having none leaves a place to drop one. */
export function Nodes({ nodes }: { nodes: ViewNode[] | undefined }): ReactNode {
  if (useRuntime().editing && !nodes?.length) return <div className="mv-slot" />;
  return nodes?.map((node) => <NodeView key={node.id} node={node} />);
}

/** In place of something that threw. */
export function notShown(what: string, error: unknown): ReactNode {
  return <Notice tone="danger">{`This ${what} could not be shown: ${messageOf(error)}`}</Notice>;
}

function Bound<T extends ComponentType>({ node }: { node: NodeOf<T> }): ReactNode {
  const { components, scope }: { components: Drawers; scope: Scope } = useRuntime();
  const Drawn: Component<NodeProps<T>> | undefined = components[node.type];
  // A chart lays itself out again whenever its props are new.
  const props = useMemo(() => resolveProps(node, scope), [node, scope]);
  if (!Drawn) throw new Error('its code is not in this page.');
  return <Drawn node={node} props={props} />;
}
