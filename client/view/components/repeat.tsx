import './repeat.css';
import { type ReactNode, useState } from 'react';
import { getAt, setAt } from '#shared/bindings/path.ts';
import { formName } from '#shared/form/fields.ts';
import { withPrefill } from '#shared/form/prefill.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { nodesOfType, pagesTo, trailTo } from '#shared/project/tree.ts';
import { type NodeProps, type Runtime, RuntimeContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

const PAGE = 50;

/** Its children, once for each entry. On the canvas an empty list shows one, so that there is something to edit. */
export function Repeat({ node, props }: NodeProps<'Repeat'>): ReactNode {
  const { editing } = useRuntime();
  const [limit, setLimit] = useState(PAGE);
  const items: unknown[] = Array.isArray(props.items) ? props.items : [];
  const shown = editing && items.length === 0 ? [undefined] : items.slice(0, limit);

  // An entry keeps what was typed in it when others come and go, as long as it has an id of its own.
  const ids = shown.map((item) => toText(getAt(item, ['id'])));
  const keyed = new Set(ids).size === ids.length;

  return (
    <div className="mv-stack" data-node={node.id}>
      {shown.length === 0 ? (
        <p className="mv-empty mv-muted">{toText(props.emptyText) || 'Nothing here yet.'}</p>
      ) : (
        <ul className="mv-repeat mv-stack" data-divided={props.divided || undefined}>
          {shown.map((item, index) => (
            <Entry key={keyed ? ids[index] : index} node={node} item={item} />
          ))}
        </ul>
      )}
      {items.length > limit && (
        <button type="button" className="mv-button" onClick={() => setLimit(limit + PAGE)}>
          {`Show more (${items.length - limit} left)`}
        </button>
      )}
    </div>
  );
}

/** Each entry has its own tabs, steps and form values. The rest of the state is the view's. */
function Entry({ node, item }: { node: ViewNode; item: unknown }): ReactNode {
  const outer = useRuntime();
  const [entered, setEntered] = useState<JsonObject>({});
  const [current, setCurrent] = useState<Runtime['current']>({});
  const forms = nodesOfType(node, 'Form').map(formName);

  const shared = Object.entries(asObject(outer.scope.state)).filter(([name]) => !forms.includes(name));
  const scope = { ...outer.scope, item };
  const runtime: Runtime = {
    ...outer,
    scope: { ...scope, state: withPrefill(node, { ...Object.fromEntries(shared), ...entered }, scope) },
    current: outer.editing ? outer.current : current,
    setState: (path, value) =>
      forms.includes(String(path[0]))
        ? setEntered((old) => asObject(setAt(old, path, value)))
        : outer.setState(path, value),
    goTo: (id) =>
      trailTo(node, id) && !outer.editing
        ? setCurrent((old) => ({ ...old, ...pagesTo(node, id) }))
        : outer.goTo(id),
  };

  return (
    <RuntimeContext.Provider value={runtime}>
      <li className="mv-stack">
        <Nodes nodes={node.children} />
      </li>
    </RuntimeContext.Provider>
  );
}
