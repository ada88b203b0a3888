import { type ComponentType, createContext, type ReactNode, useContext, useRef } from 'react';
import { getAt, type Path } from '#shared/bindings/path.ts';
import type { FieldError, FormReading } from '#shared/form/read-form.ts';

export interface FormState extends Pick<FormReading, 'errors' | 'seen'> {
  /** Where the values of the nearest form, group or row are, under the form's own. */
  path: Path;
  /** As typed, hidden ones included. */
  entered: unknown;
  touched: string[];
  /** The Steps that draws the submit button, in place of the form. */
  stepsId?: string;
  submitButton: ReactNode;
  /** Drawn in each input that may be null. */
  NullChoice?: ComponentType<{ name: string }>;
  set(path: Path, value: unknown): void;
  touch(field: string): void;
  /** Hides the errors under a field again. */
  untouch(field: string): void;
  /** Shows errors and goes to the first. False if there are none. */
  reveal(errors: FieldError[]): boolean;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export interface FormInput {
  form: FormState;
  path: Path;
  /** The path as text, for `data-field`. */
  field: string;
  value: unknown;
  /** Once it has been touched, or a submit has been tried. */
  error?: string;
  set(value: unknown): void;
  touch(): void;
}

/** The part of its form that a field, group or list of rows stands for. */
export function useInput(name: string): FormInput {
  const form = useContext(FormContext);
  if (!form) throw new Error('it is not inside a form.');
  // A field that has not changed keeps its handlers, which must still reach the form as it is now.
  const latest = useRef(form);
  latest.current = form;

  const path = [...form.path, name];
  const field = path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1);
  const error = form.errors.find((each) => each.path === field && form.touched.includes(field))?.message;
  return {
    form,
    path,
    field,
    error,
    value: getAt(form.entered, path),
    set: (value) => latest.current.set(path, value),
    touch: () => latest.current.touch(field),
  };
}
