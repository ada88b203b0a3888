import './page.css';
import { type ReactNode, useContext } from 'react';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { Notice } from '../parts/notice.tsx';
import { type NodeProps, TitleContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import { useTask } from '../runtime/use-task.ts';

/** The view's title, its Refresh button, and everything under them. */
export function Page({ node, props }: NodeProps<'Page'>): ReactNode {
  const { scope, components } = useRuntime();
  const { DisplayButtons, RefreshButton, SampleNote } = components;
  const title = useContext(TitleContext);
  const task = useTask();
  const heading = toText(resolve(title, scope));
  const description = toText(props.description);

  return (
    <div className="mv-stack" data-node={node.id}>
      <div className="mv-header">
        <div>
          {heading && <h1 data-prop="title">{heading}</h1>}
          {description && (
            <p className="mv-muted" data-prop="description">
              {description}
            </p>
          )}
          {SampleNote && <SampleNote page={node} />}
        </div>
        <div className="mv-row">
          {props.refresh && RefreshButton && <RefreshButton task={task} />}
          {DisplayButtons && <DisplayButtons />}
        </div>
      </div>
      {task.error && <Notice tone="danger">{task.error}</Notice>}
      <Nodes nodes={node.children} />
    </div>
  );
}
