import type { ReactNode } from 'react';
import { TextField } from '#ui/text-field.tsx';

interface Props {
  label: string;
  placeholder: string;
  range: [least: number, most: number];
  value?: number;
  onChange(value?: number): string | undefined;
}

/** A whole number within a range, which may be left empty. */
export function CountField({ range: [least, most], value, onChange, ...field }: Props): ReactNode {
  function type(text: string) {
    if (!text.trim()) return onChange(undefined);
    const count = Number(text);
    return Number.isInteger(count) && count >= least && count <= most
      ? onChange(count)
      : `Use ${least} to ${most}.`;
  }

  return <TextField {...field} inputMode="numeric" value={String(value ?? '')} onChange={type} />;
}
