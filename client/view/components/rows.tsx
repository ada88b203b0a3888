import './rows.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { fill } from '#shared/form/prefill.ts';
import { toText } from '#shared/json.ts';
import { FieldSet } from '../form/field-set.tsx';
import { FormContext, useInput } from '../form/form-context.ts';
import { type NodeProps, RuntimeContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';

/** Its fields once for each row, sent as a list of objects. */
export function Rows({ node, props }: NodeProps<'Rows'>): ReactNode {
  const runtime = useRuntime();
  const input = useInput(node.props.name);
  const { form, path, field } = input;
  const { label, optional, max = Infinity } = props;
  const min = optional ? 0 : (props.min ?? 0);
  const [only, ...others] = node.children ?? [];
  const isPlain = only?.type === 'Field' && only.props.sendAs === 'whole' && others.length === 0;
  const rows: unknown[] = Array.isArray(input.value) ? input.value : [];

  // The pressed button may be gone, so the focus goes to the new row, or else to the last button.
  const list = useRef<HTMLDivElement>(null);
  const [focus, setFocus] = useState<{ added: boolean }>();
  useEffect(() => {
    const row = [...(list.current?.querySelectorAll(':scope > .mv-part') ?? [])].at(-1);
    const target = focus?.added
      ? row?.querySelector('input,select,textarea')
      : list.current?.lastElementChild;
    if (focus && target instanceof HTMLElement) target.focus();
  }, [focus]);

  // Rows are known by position, so after a removal each starts afresh, options and all.
  const [removals, setRemovals] = useState(0);

  function add() {
    input.set([...rows, fill(node, {}, {}, runtime.scope)]);
    setFocus({ added: true });
  }

  function remove(index: number) {
    input.set(rows.filter((_, at) => at !== index));
    form.untouch(`${field}[`);
    setRemovals(removals + 1);
    setFocus({ added: false });
  }

  return (
    <FieldSet nodeId={node.id} {...{ input, props }} required={min > 0 || props.sendEmpty}>
      <div ref={list} className="mv-rows mv-stack" data-plain={isPlain || undefined}>
        {rows.map((row, index) => {
          const title = `${toText(label) || 'Row'} ${index + 1}`;
          const scope = { ...runtime.scope, item: form.seen[`.${field}[${index}]`] ?? row };
          return (
            <fieldset key={`${removals}-${index}`} className="mv-part mv-stack" aria-label={title}>
              <div className="mv-row">
                <span className="mv-muted">{`${index + 1} of ${rows.length}`}</span>
                {rows.length > min && (
                  <button
                    type="button"
                    className="mv-button mv-small"
                    aria-label={`Remove ${title}`}
                    onClick={() => remove(index)}
                  >
                    Remove
                  </button>
                )}
              </div>
              <RuntimeContext.Provider value={{ ...runtime, scope }}>
                <FormContext.Provider value={{ ...form, path: [...path, index] }}>
                  <Nodes nodes={node.children} />
                </FormContext.Provider>
              </RuntimeContext.Provider>
            </fieldset>
          );
        })}
        {rows.length < max && (
          <button type="button" className="mv-button mv-small" onClick={add}>
            <span data-prop="addText">{toText(props.addText) || 'Add row'}</span>
          </button>
        )}
      </div>
    </FieldSet>
  );
}
