import '../parts/input.css';
import './field-frame.css';
import { type ChangeEvent, type ReactNode, useId, useMemo } from 'react';
import { type Choice, toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import type { NodeProps } from '../runtime/context.ts';
import type { FormInput } from './form-context.ts';
import { Notes } from './notes.tsx';

/** The attributes that tie any input to its label, notes and value. */
export interface Control {
  id: string;
  name: string;
  required?: boolean;
  className: string;
  value: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
  onChange(event: ChangeEvent<{ value: string }>): void;
}

interface Props extends NodeProps<'Field'> {
  input: FormInput;
  /** Shown in place of the field's own error. */
  failure?: string;
  /** What `children` draws from, other than the props and the value. */
  also?: unknown;
  children(control: Control): ReactNode;
}

/** What every field has: a label, and its help and error under the input. */
export function FieldFrame(all: Props): ReactNode {
  const id = useId();
  const { node, props, input, failure, also } = all;

  // A change anywhere in a form reaches each of its fields, and nearly all of them stay as they are.
  const shown = JSON.stringify([props, input.path, input.value, input.error, failure, also]);
  return useMemo(() => drawFrame(id, all), [node, shown]);
}

function drawFrame(id: string, { node, props, input, failure, children }: Props): ReactNode {
  const { field, error } = input;

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only notices the focus leaving its inputs
    <div
      className="mv-field"
      data-node={node.id}
      data-field={field}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || input.touch()}
    >
      <label id={`${id}-label`} htmlFor={id} data-prop="label" data-required={props.required || undefined}>
        {toText(props.label)}
      </label>
      {children({
        id,
        name: field,
        required: props.required,
        className: 'mv-input',
        value: toText(input.value),
        'aria-invalid': Boolean(error),
        'aria-describedby': `${id}-notes`,
        onChange: (event) => input.set(event.target.value),
      })}
      <Notes id={`${id}-notes`} props={props} form={input.form} error={failure ?? error} />
    </div>
  );
}

/** The options, and any value that is not among them, so that it can be seen and mended. */
export function withStrays(offered: Choice[], entered: unknown): Choice[] {
  const isStray = (value: unknown) =>
    toText(value) && !offered.some((each) => toText(each.value) === toText(value));
  return [...offered, ...toChoices([entered].flat().filter(isStray))];
}

/** A select that keeps the type of the value chosen. */
export function drawSelect(
  control: Control,
  { set }: FormInput,
  choices: Choice[],
  placeholder: unknown,
): ReactNode {
  return (
    <select {...control} onChange={({ target }) => set(choices[target.selectedIndex - 1]?.value ?? '')}>
      <option value="">{toText(placeholder) || 'Choose…'}</option>
      {choices.map(({ value, label }, index) => (
        <option key={index} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
