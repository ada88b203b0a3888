import './field-set.css';
import { type ReactNode, useId } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { toText } from '#shared/json.ts';
import type { FormInput } from './form-context.ts';
import { Notes } from './notes.tsx';

interface Props {
  nodeId: string;
  input: FormInput;
  props: Resolved<'Group' | 'Rows'>;
  required?: boolean;
  children: ReactNode;
}

/** The frame of a group or of rows: a legend, its help and error, and the fields. */
export function FieldSet({ nodeId, input, props, required, children }: Props): ReactNode {
  const id = useId();
  const { label } = props;
  return (
    <fieldset className="mv-fieldset" data-node={nodeId} data-field={input.field} aria-describedby={id}>
      {toText(label) && (
        <legend data-prop="label" data-required={required || undefined}>
          {toText(label)}
        </legend>
      )}
      <Notes id={id} props={props} form={input.form} error={input.error} />
      {children}
    </fieldset>
  );
}
