import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { formName } from '#shared/form/fields.ts';
import { readForm } from '#shared/form/read-form.ts';
import { toText } from '#shared/json.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { FormContext, type FormState } from '../form/form-context.ts';
import { Notice } from '../parts/notice.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import { useTask } from '../runtime/use-task.ts';

/** Sends its fields to a tool. A sandbox without allow-forms never fires `submit`, so click and Enter do. */
export function Form({ node, props }: NodeProps<'Form'>): ReactNode {
  const { host, callTool, scope, setState, title } = useRuntime();
  const element = useRef<HTMLFormElement>(null);
  const [touched, setTouched] = useState<string[]>([]);
  const task = useTask();
  const { values, errors } = readForm(node, scope);

  const form: FormState = {
    path: [formName(node)],
    errorAt: (field) =>
      touched.includes(field) ? errors.find(({ path }) => path === field)?.message : undefined,
    touch: (field) => setTouched((old) => [...old, field]),
  };

  async function send() {
    if (!node.props.tool) throw new Error('This form is not connected to a tool.');
    await callTool(node.props.tool, values);

    setState(form.path, Object.fromEntries(nodesOfType(node, 'Field').map(({ props }) => [props.name, ''])));
    setTouched([]);
    // The submission is stored by now, so a host that refuses this note must not turn it into an error.
    host.updateContext?.(`The user submitted "${title}": ${JSON.stringify(values)}`).catch(() => {});
  }

  function submit() {
    if (!errors[0]) return task.run(send);
    task.reset();
    setTouched(errors.map(({ path }) => path));
    element.current?.querySelector<HTMLElement>(`[name="${CSS.escape(errors[0].path)}"]`)?.focus();
  }

  function submitOnEnter(event: KeyboardEvent) {
    if (!submitsForm(event)) return;
    event.preventDefault();
    submit();
  }

  return (
    <form
      ref={element}
      className="mv-stack"
      data-node={node.id}
      noValidate
      onKeyDown={submitOnEnter}
      onInput={task.reset}
    >
      <FormContext.Provider value={form}>
        <Nodes nodes={node.children} />
      </FormContext.Provider>
      <div>
        <button
          type="button"
          className="mv-button mv-primary"
          aria-busy={task.status === 'pending'}
          // Keeps the focus where it is: an error shown on blur would move the button from under the click.
          onMouseDown={(event) => event.preventDefault()}
          onClick={submit}
        >
          <span data-prop="submitText">{toText(props.submitText) || 'Submit'}</span>
        </button>
      </div>
      {task.error && <Notice tone="danger">{task.error}</Notice>}
      {task.status === 'done' && (
        <Notice tone="success">{toText(props.successText) || 'Thank you. Your response was saved.'}</Notice>
      )}
    </form>
  );
}

function submitsForm({ key, target, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): boolean {
  if (key !== 'Enter' || nativeEvent.isComposing) return false;
  return ctrlKey || metaKey || target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
}
