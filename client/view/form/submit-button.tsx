import type { ReactNode } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { toText } from '#shared/json.ts';

export interface SubmitProps {
  props: Resolved<'Form'>;
  pending: boolean;
  /** Shows the form's errors. False if there are none. */
  refuses(): boolean;
  send(): void;
}

/** The button that sends a form, and that Enter presses. */
export function SubmitButton({ props, pending, refuses, send }: SubmitProps): ReactNode {
  return (
    <button
      type="button"
      className="mv-button mv-primary"
      data-forward
      aria-busy={pending}
      onClick={() => refuses() || send()}
    >
      <span data-prop="submitText">{toText(props.submitText) || 'Submit'}</span>
    </button>
  );
}
