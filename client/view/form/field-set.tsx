import './field-set.css';
import { type ReactNode, useId } from 'react';
import { toText } from '#shared/json.ts';
import type { FormInput } from './form-context.ts';
import { Notes } from './notes.tsx';

interface Props {
  nodeId: string;
  input: FormInput;
  label: unknown;
  help: unknown;
  required?: boolean;
  children: ReactNode;
}

/** The frame of a group or of rows: a legend, its help and error, and the fields. */
export function FieldSet({ nodeId, input, label, help, required, children }: Props): ReactNode {
  const id = useId();
  return (
    <fieldset className="mv-fieldset" data-node={nodeId} data-field={input.field} aria-describedby={id}>
      {toText(label) && (
        <legend data-prop="label" data-required={required || undefined}>
          {toText(label)}
        </legend>
      )}
      <Notes id={id} help={help} error={input.error} />
      {children}
    </fieldset>
  );
}
