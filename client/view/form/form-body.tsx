import {
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { holds } from '#shared/bindings/condition.ts';
import { passedValue } from '#shared/bindings/node-props.ts';
import { getAt } from '#shared/bindings/path.ts';
import { resolveArguments } from '#shared/bindings/resolve.ts';
import { messageOf } from '#shared/error-message.ts';
import { formName } from '#shared/form/fields.ts';
import { fill, fillForm } from '#shared/form/prefill.ts';
import {
  type FieldError,
  type FormReading,
  type Reader,
  readForm,
  withoutBlanks,
} from '#shared/form/read-form.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { nodesOfType, trailTo } from '#shared/project/tree.ts';
import { resultData, resultText, type ToolResult } from '#shared/tool-result.ts';
import { Notice } from '../parts/notice.tsx';
import { type NodeProps, RuntimeContext, TitleContext, useRuntime } from '../runtime/context.ts';
import { Nodes } from '../runtime/node-view.tsx';
import { useTask } from '../runtime/use-task.ts';
import { FormContext, type FormState } from './form-context.ts';
import { SubmitButton, type SubmitProps } from './submit-button.tsx';

/** What the add-on for exact forms does in its own way. */
interface Props extends NodeProps<'Form'>, Pick<FormState, 'NullChoice'> {
  filled?: JsonObject;
  reader?: Reader;
  toSend?(reading: FormReading): JsonObject;
  call?(tool: string, args: JsonObject): Promise<ToolResult>;
  Submit?: ComponentType<SubmitProps>;
}

/** Sends its fields to a tool. A sandbox without allow-forms never fires `submit`, so click and Enter do. */
export function FormBody({
  node,
  props,
  filled,
  reader,
  toSend,
  call,
  NullChoice,
  Submit = SubmitButton,
}: Props): ReactNode {
  const runtime = useRuntime();
  const title = useContext(TitleContext);
  const { setState, goTo } = runtime;
  const element = useRef<HTMLFormElement>(null);
  const [touched, setTouched] = useState<string[]>([]);
  const [focused, setFocused] = useState<FieldError>();
  const [inline, setInline] = useState<string>();
  const task = useTask();

  const name = formName(node);
  const entered = filled ?? fillForm(node, runtime.scope);
  const state = { ...asObject(runtime.scope.state), [name]: entered };
  const reading = readForm(node, { ...runtime.scope, state }, undefined, reader);
  const { values, errors, scope, seen } = reading;
  const steps = nodesOfType(node, 'Steps');

  // What was typed belongs to one record, and gives way once that record comes back saved.
  const edits = Boolean(node.props.record);
  const id = getAt(props.record, ['id']);
  const record = toText(props.record);
  const sentOver = useRef(record);
  const done = task.status === 'done';
  useEffect(() => {
    const other = toText(entered.id) !== toText(id);
    if (!edits || !(other || (done && record !== sentOver.current))) return;
    setState([name], { id });
    setTouched([]);
    if (other) task.reset();
  }, [record, done]);

  useEffect(() => {
    const wrapper = focused && `[data-field="${CSS.escape(focused.path)}"]`;
    if (wrapper) element.current?.querySelector<HTMLElement>(`${wrapper} :enabled:not(fieldset)`)?.focus();
  }, [focused]);

  async function send() {
    if (!node.props.tool) throw new Error('This form is not connected to a tool.');
    const sent = {
      ...resolveArguments(props.arguments, scope),
      ...(toSend?.(reading) ?? withoutBlanks(values, edits ? null : undefined)),
      ...(id !== undefined && { id }),
    };
    sentOver.current = record;
    const result = await (call ?? runtime.callTool)(node.props.tool, sent);

    if (!edits && !props.showsResult) startAgain();
    setTouched([]);
    const outcome = resultData(result) ?? resultText(result);
    setState([`${name}Result`], outcome);

    // The submission is stored by now, so nothing that fails from here on may look like a reason to resend.
    runtime.host.updateContext?.(`The user submitted "${title}": ${toText(sent)}`).catch(() => {});
    const after = { ...scope, state: { ...asObject(scope.state), [`${name}Result`]: outcome } };
    await runtime.components
      .runActions?.(props.actions ?? [], { ...runtime, scope: after })
      .then(setInline, (error) => runtime.toast(messageOf(error), 'danger'));
  }

  /** What the call passed would show again if it were not covered. */
  function startAgain() {
    const passed = Object.keys(entered).filter((key) => passedValue(key, scope) !== undefined);
    const defaults = fill(node, {}, {}, scope, '');
    setState([name], Object.fromEntries(passed.map((key) => [key, defaults[key]])));
    for (const { children } of [...steps].reverse()) goTo(children?.[0]?.id ?? '');
  }

  function reveal([first, ...rest]: FieldError[]) {
    if (!first) return false;
    task.reset();
    setTouched((old) => [...old, first.path, ...rest.map(({ path }) => path)]);
    goTo(first.id);
    setFocused({ ...first });
    return true;
  }

  function touch(field: string) {
    // Leaving a form that has just been sent and emptied is no mistake.
    if (done) return;
    const mark = () => setTouched((old) => [...old, field]);
    // An error that showed at once would move what is being clicked from under the pointer.
    if (document.querySelector(':active'))
      addEventListener('pointerup', () => setTimeout(mark), { once: true });
    else mark();
  }

  function goOnEnter(event: KeyboardEvent) {
    if (!goesOn(event)) return;
    event.preventDefault();
    element.current?.querySelector<HTMLElement>('[data-forward]')?.click();
  }

  const latestSend = useRef(send);
  latestSend.current = send;
  const form: FormState = {
    path: [],
    entered,
    errors,
    seen,
    touched,
    touch,
    reveal,
    NullChoice,
    untouch: (field) => setTouched((old) => old.filter((path) => !path.startsWith(field))),
    set(path, value) {
      task.reset();
      setState([name, ...path], value);
    },
    stepsId: steps.find((each) => trailTo(node, each.id)?.every(({ when }) => holds(when, scope)))?.id,
    submitButton: (
      <Submit
        props={props}
        pending={task.status === 'pending'}
        refuses={() => reveal(errors)}
        send={() => task.run(latestSend.current)}
      />
    ),
  };

  // Kept while they say the same, so that editing one field in the studio does not redraw all the others.
  const said = JSON.stringify([entered, errors, seen, touched, form.stepsId, task.status, props, name]);
  const kept = useMemo(() => ({ form, runtime: { ...runtime, scope } }), [said, runtime, Submit]);

  return (
    <form ref={element} className="mv-stack" data-node={node.id} noValidate onKeyDown={goOnEnter}>
      <RuntimeContext.Provider value={kept.runtime}>
        <FormContext.Provider value={kept.form}>
          <Nodes nodes={node.children} />
        </FormContext.Provider>
      </RuntimeContext.Provider>
      {!form.stepsId && <div>{form.submitButton}</div>}
      {task.error && !props.showsResult && <Notice tone="danger">{task.error}</Notice>}
      {done && !props.showsResult && (
        <Notice tone="success">
          {inline || toText(props.successText) || (edits ? 'Saved.' : 'Thank you. Your response was saved.')}
        </Notice>
      )}
    </form>
  );
}

function goesOn({ key, target, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): boolean {
  if (key !== 'Enter' || nativeEvent.isComposing) return false;
  return ctrlKey || metaKey || target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
}
