import './page.css';
import { type ReactNode, useContext } from 'react';
import { REPLACEABLE, showsSample } from '#shared/bindings/node-props.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { allNodes } from '#shared/project/tree.ts';
import { Notice } from '../parts/notice.tsx';
import { type NodeProps, TitleContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import { useTask } from '../runtime/use-task.ts';

/** The view's title, its Refresh button, and everything under them. */
export function Page({ node, props }: NodeProps<'Page'>): ReactNode {
  const { scope, refresh, components } = useRuntime();
  const { DisplayButtons } = components;
  const title = useContext(TitleContext);
  const task = useTask();
  const heading = toText(resolve(title, scope));
  const description = toText(props.description);
  // When every widget shows a sample, one note speaks for them all.
  const widgets = allNodes(node).filter(({ type }) => REPLACEABLE[type]);
  const allSamples = widgets.length > 0 && widgets.every((widget) => showsSample(widget, scope));

  return (
    <div className="mv-stack" data-node={node.id} data-samples={allSamples || undefined}>
      <div className="mv-header">
        <div>
          {heading && <h1 data-prop="title">{heading}</h1>}
          {description && (
            <p className="mv-muted" data-prop="description">
              {description}
            </p>
          )}
          {allSamples && <small className="mv-sample">Sample data</small>}
        </div>
        <div className="mv-row">
          {props.refresh && (
            <>
              <span className="mv-muted" role="status">
                {task.status === 'done' && 'Up to date'}
              </span>
              <button
                type="button"
                className="mv-button mv-small"
                aria-busy={task.status === 'pending'}
                onClick={() => task.run(refresh)}
              >
                Refresh
              </button>
            </>
          )}
          {DisplayButtons && <DisplayButtons />}
        </div>
      </div>
      {task.error && <Notice tone="danger">{task.error}</Notice>}
      <Nodes nodes={node.children} />
    </div>
  );
}
