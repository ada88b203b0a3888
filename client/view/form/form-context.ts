import { createContext } from 'react';
import type { Path } from '#shared/bindings/path.ts';

export interface FormState {
  /** Where the values live in the view's state. */
  path: Path;
  /** A field's error, once it has been touched or a submit has been tried. */
  errorAt(field: string): string | undefined;
  touch(field: string): void;
}

export const FormContext = createContext<FormState>({ path: [], errorAt: () => undefined, touch: () => {} });
