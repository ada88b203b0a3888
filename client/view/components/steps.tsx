import './steps.css';
import { type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { holds } from '#shared/bindings/condition.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import { FormContext } from '../form/form-context.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** One step at a time. In a form, Next checks the step and the last one has the submit button. */
export function Steps({ node, props }: NodeProps<'Steps'>): ReactNode {
  const { scope, editing, current, goTo } = useRuntime();
  const form = useContext(FormContext);
  const all = node.children ?? [];
  const steps = all.filter(({ when }) => editing || holds(when, scope));

  // A step that is skipped gives way to the next that shows.
  const wanted = all.findIndex(({ id }) => id === current[node.id]);
  const step = steps.find((each) => all.indexOf(each) >= wanted) ?? steps.at(-1);
  const at = step ? steps.indexOf(step) : 0;
  const [previous, next] = [steps[at - 1], steps[at + 1]];

  const element = useRef<HTMLDivElement>(null);
  const [moves, setMoves] = useState(0);
  useEffect(() => void (moves && element.current?.querySelector('h2')?.focus()), [moves]);

  function show({ id }: ViewNode) {
    goTo(id);
    if (!editing) setMoves(moves + 1);
  }

  function goOn(to: ViewNode) {
    const errors = form?.errors.filter(({ id }) => step && trailTo(step, id)) ?? [];
    if (editing || !form?.reveal(errors)) show(to);
  }

  return (
    <div ref={element} className="mv-steps mv-stack" data-node={node.id}>
      <ol aria-label="Progress">
        {steps.map((each, index) => {
          const title = <span>{each.type === 'Step' && toText(resolve(each.props.title, scope))}</span>;
          return (
            <li
              key={each.id}
              aria-current={index === at ? 'step' : undefined}
              data-done={index <= at || undefined}
            >
              {editing || index < at ? (
                <button type="button" data-go-to={each.id} onClick={() => show(each)}>
                  {title}
                </button>
              ) : (
                title
              )}
            </li>
          );
        })}
      </ol>
      <Nodes nodes={step && [step]} />
      <div className="mv-row">
        {previous && (
          <button type="button" className="mv-button" onClick={() => show(previous)}>
            <span data-prop="backText">{toText(props.backText) || 'Back'}</span>
          </button>
        )}
        {next && (
          <button type="button" className="mv-button mv-primary" data-forward onClick={() => goOn(next)}>
            <span data-prop="nextText">{toText(props.nextText) || 'Next'}</span>
          </button>
        )}
        {!next && form?.stepsId === node.id && form.submitButton}
        {step && <span className="mv-muted">{`Step ${at + 1} of ${steps.length}`}</span>}
      </div>
    </div>
  );
}
