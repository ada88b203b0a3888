import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import type { SchemaRow } from '#shared/tools/schema-rows.ts';
import { choicesOf, entryKind } from '#shared/tools/typed-arguments.ts';
import { SelectField } from '#ui/select-field.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';

interface Props {
  row: SchemaRow;
  value: string;
  error?: string;
  onChange(text: string): void;
}

/** The control for one argument of a tool that is being tried. */
export function ArgumentField({ row, ...control }: Props): ReactNode {
  const kind = entryKind(row);
  const field = {
    ...control,
    label: row.required ? `${row.name} (required)` : row.name,
    hint: row.description,
  };
  const placeholder = toText(row.schema.default);

  if (kind === 'choice') {
    const choices = choicesOf(row).map((choice) => ({
      value: JSON.stringify(choice),
      label: typeof choice === 'string' ? choice : JSON.stringify(choice),
    }));
    return <SelectField {...field} options={[{ value: '', label: 'Left out' }, ...choices]} />;
  }
  if (kind === 'json') {
    const shape = row.type === 'array' ? 'A list in JSON: […]' : 'JSON';
    return <TextArea {...field} mono rows={2} placeholder={placeholder || shape} />;
  }
  return <TextField {...field} placeholder={placeholder} />;
}
