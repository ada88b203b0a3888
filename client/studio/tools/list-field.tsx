import type { ReactNode } from 'react';
import type { FieldProps } from '#ui/field.tsx';
import { TextField } from '#ui/text-field.tsx';

interface Props extends FieldProps {
  placeholder: string;
  values?: string[];
  /** Gets undefined for an empty box. */
  onChange(values?: string[]): string | undefined;
}

/** A few names, separated by commas. */
export function ListField({ values = [], onChange, ...field }: Props): ReactNode {
  function type(text: string) {
    const next = text
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean);
    return onChange(next.length > 0 ? next : undefined);
  }

  return <TextField mono {...field} value={values.join(', ')} onChange={type} />;
}
