import './field.css';
import { type ChangeEvent, type ReactNode, useContext, useId } from 'react';
import { getAt } from '#shared/bindings/path.ts';
import { toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import { FormContext } from '../form/form-context.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** One labelled input, with its error under it. */
export function Field({ node, props }: NodeProps<'Field'>): ReactNode {
  const { scope, setState } = useRuntime();
  const form = useContext(FormContext);
  const id = useId();

  const { name } = node.props;
  const path = [...form.path, name];
  const error = form.errorAt(name);
  const placeholder = toText(props.placeholder) || undefined;

  const control = {
    id,
    name,
    className: 'mv-input',
    value: toText(getAt(scope.state, path)),
    required: props.required,
    'aria-invalid': Boolean(error),
    'aria-describedby': error && `${id}-error`,
    onChange: (event: ChangeEvent<{ value: string }>) => setState(path, event.target.value),
    onBlur: () => form.touch(name),
  };

  return (
    <div className="mv-field" data-node={node.id} data-field={name}>
      <label htmlFor={id} data-prop="label" data-required={props.required || undefined}>
        {toText(props.label)}
      </label>
      {props.input === 'select' ? (
        <select {...control}>
          <option value="">{placeholder ?? 'Choose…'}</option>
          {toChoices(props.options).map(({ value, label }, index) => (
            <option key={index} value={value}>
              {label}
            </option>
          ))}
        </select>
      ) : props.input === 'textarea' ? (
        <textarea {...control} rows={4} placeholder={placeholder} />
      ) : (
        // A number is typed as text, because type="number" reports a mistyped value as empty.
        <input
          {...control}
          type={props.input === 'email' ? 'email' : 'text'}
          inputMode={props.input === 'number' ? 'decimal' : undefined}
          placeholder={placeholder}
        />
      )}
      {error && (
        <p id={`${id}-error`} className="mv-danger" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
