import type { ReactNode } from 'react';
import { toText } from '#shared/json.ts';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { numberOrText } from '../builders/dashboard/widget-text.ts';
import { BindingField } from './binding-field.tsx';
import { readLiteral, writeLiteral } from './literal-text.ts';
import { type ControlProps, sentenceCase, variantsOf } from './spec.ts';

/** Text, which becomes a number or another value where the prop takes one. */
export function TextControl({ spec, value, required, onChange, ...field }: ControlProps): ReactNode {
  const types = variantsOf(spec).map(({ type }) => type);
  const takesAnything = types.some((type) => !type || !['string', 'number', 'integer'].includes(type));
  const takesNumber = types.includes('number') || types.includes('integer');
  const read = takesAnything ? readLiteral : takesNumber ? numberOrText : String;

  return (
    <BindingField
      {...field}
      multiline={spec.control === 'longText'}
      value={takesAnything ? writeLiteral(value) : toText(value)}
      onChange={(text) => onChange(text || required ? read(text) : undefined)}
    />
  );
}

/** A key or a path, which takes no bindings. */
export function NameControl({ spec: _spec, value, required, onChange, ...field }: ControlProps): ReactNode {
  return (
    <TextField
      mono
      {...field}
      value={toText(value)}
      onChange={(text) => onChange(text || required ? text : undefined)}
    />
  );
}

/** A number, kept as text while it is being typed. */
export function NumberControl({
  spec: _spec,
  required: _required,
  value,
  onChange,
  ...field
}: ControlProps): ReactNode {
  function type(text: string) {
    if (!text.trim()) return onChange(undefined);
    return Number.isFinite(Number(text)) ? onChange(Number(text)) : 'Enter a number.';
  }
  return <TextField {...field} inputMode="decimal" value={toText(value)} onChange={type} />;
}

/** On, or left out. */
export function SwitchControl({ label, hint, value, required, onChange }: ControlProps): ReactNode {
  return (
    <div>
      <Switch
        label={label}
        checked={value === true}
        onChange={(on) => onChange(on || (required ? false : undefined))}
      />
      {hint && <p className="pl-10 text-faint text-xs">{hint}</p>}
    </div>
  );
}

/** One of a few values. */
export function ChoiceControl({ spec, value, required, onChange, ...field }: ControlProps): ReactNode {
  const choices = variantsOf(spec).flatMap((variant): unknown[] => variant.enum ?? [variant.const]);
  const options = choices.map((choice) => ({ value: toText(choice), label: sentenceCase(toText(choice)) }));

  return (
    <SelectField
      {...field}
      value={toText(value)}
      options={required ? options : [{ value: '', label: 'Default' }, ...options]}
      onChange={(text) => onChange(choices.find((choice) => toText(choice) === text))}
    />
  );
}

/** The last resort: any value, as JSON. */
export function JsonControl({
  spec: _spec,
  required: _required,
  value,
  onChange,
  ...field
}: ControlProps): ReactNode {
  function type(text: string) {
    if (!text.trim()) return onChange(undefined);
    const read = readLiteral(text);
    return read === text ? 'This is not valid JSON yet.' : onChange(read);
  }
  return <TextArea mono {...field} value={JSON.stringify(value, null, 2) ?? ''} onChange={type} />;
}
