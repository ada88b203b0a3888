import './more.css';
import { type ReactNode, useContext, useEffect, useState } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { toText } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { FormContext } from '../form/form-context.ts';
import { Icon } from '../parts/icon.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { Nodes, NodeView } from '../runtime/node-view.tsx';

/** Folds its children away, but never an argument of the call or an error. */
export function More({ node, props }: NodeProps<'More'>): ReactNode {
  const { scope, editing } = useRuntime();
  const form = useContext(FormContext);
  const [opened, setOpened] = useState(false);

  const failing = form?.errors.filter(({ path }) => form.touched.includes(path)) ?? [];
  const hasError = failing.some(({ id }) => allNodes(node).some((each) => each.id === id));
  // It stays open once the error is mended, or the field would go while it is being typed in.
  useEffect(() => void (hasError && setOpened(true)), [hasError]);

  const open = Boolean(opened || hasError || editing);
  const isPassed = (child: ViewNode) =>
    form &&
    'name' in child.props &&
    getAt(scope.input, [...form.path, toText(child.props.name)]) !== undefined;

  return (
    <div className="mv-more mv-stack" data-node={node.id}>
      <button type="button" aria-expanded={open} onClick={() => setOpened(!open)}>
        <Icon size={14} path={open ? 'M4 6l4 4 4-4' : 'M6 4l4 4-4 4'} />
        <span data-prop="label">{toText(props.label)}</span>
      </button>
      {editing ? (
        <Nodes nodes={node.children} />
      ) : (
        node.children?.map((child) => (
          <div key={child.id} hidden={!open && !isPassed(child)}>
            <NodeView node={child} />
          </div>
        ))
      )}
    </div>
  );
}
