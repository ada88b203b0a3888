import type { ReactNode } from 'react';
import type { JsonObject } from '#shared/json.ts';
import { parseObjectText } from '#shared/tools/parse-json-text.ts';
import type { FieldProps } from '#ui/field.tsx';
import { TextArea } from '#ui/text-field.tsx';

interface Props extends FieldProps {
  value: JsonObject | undefined;
  /** Gets undefined for an empty box. It may answer with the reason why the value was refused. */
  onChange(value: JsonObject | undefined): string | undefined;
  placeholder?: string;
  rows?: number;
}

/** An object, edited as JSON text. */
export function JsonField({ value, onChange, ...rest }: Props): ReactNode {
  function read(text: string) {
    const reading = parseObjectText(text);
    return reading.error ?? onChange(reading.value);
  }

  return <TextArea mono value={value ? JSON.stringify(value, null, 2) : ''} onChange={read} {...rest} />;
}
