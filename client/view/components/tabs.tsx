import './tabs.css';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { holds } from '#shared/bindings/condition.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { Nodes, NodeView } from '../runtime/node-view.tsx';

/** One tab at a time. Arrow keys, Home and End move between them. */
export function Tabs({ node, props }: NodeProps<'Tabs'>): ReactNode {
  const { current, goTo, scope, editing } = useRuntime();
  const id = useId();
  const tabs = (node.children ?? [])
    .filter((child) => child.type === 'Tab')
    .filter(({ when }) => editing || holds(when, scope));
  const shown = tabs.find((tab) => tab.id === current[node.id]) ?? tabs[0];

  function move(event: KeyboardEvent<HTMLElement>, from: number) {
    const places: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
    const next = places[event.key];
    // Keys typed into a label that is being edited in place are not for the tabs.
    if (next === undefined || event.target !== event.currentTarget) return;
    event.preventDefault();

    const buttons = [...(event.currentTarget.parentElement?.querySelectorAll('button') ?? [])];
    buttons.at(next % tabs.length)?.focus();
    goTo(tabs.at(next % tabs.length)?.id ?? '');
  }

  return (
    <div className="mv-stack" data-node={node.id}>
      {shown ? (
        <>
          <div className="mv-tabs" role="tablist" aria-label={toText(props.label) || undefined}>
            {tabs.map((tab, at) => (
              <button
                key={tab.id}
                id={id + tab.id}
                type="button"
                role="tab"
                aria-selected={tab === shown}
                aria-controls={tab === shown ? id : undefined}
                tabIndex={tab === shown ? 0 : -1}
                data-node={tab.id}
                onClick={() => goTo(tab.id)}
                onKeyDown={(event) => move(event, at)}
              >
                <span data-prop="label">{toText(resolve(tab.props.label, scope)) || `Tab ${at + 1}`}</span>
              </button>
            ))}
          </div>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a panel may hold nothing else that takes the focus */}
          <div id={id} role="tabpanel" aria-labelledby={id + shown.id} tabIndex={0}>
            <NodeView key={shown.id} node={shown} />
          </div>
        </>
      ) : (
        <Nodes nodes={[]} />
      )}
    </div>
  );
}
