import type { ReactNode } from 'react';
import { type InputKind, kindTakes } from '#shared/catalog/forms.ts';
import { isToggle } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { Switch } from '#ui/switch.tsx';
import { TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { problemAt } from '../problem-at.ts';
import { defaultFromText, numberOrText } from './value-text.ts';

const LIMITS = [
  ['min', 'Minimum'],
  ['max', 'Maximum'],
] as const;

const EXAMPLES: Partial<Record<InputKind, string>> = { date: 'YYYY-MM-DD', datetime: 'YYYY-MM-DDTHH:MM' };

/** A field's default, and the limits that its kind has. */
export function FieldValues({ view, edit, node }: BuilderProps & { node: NodeOf<'Field'> }): ReactNode {
  const { id, props } = node;
  const set = (prop: string, value: unknown) => edit([setProp(id, prop, value)]);
  const limits = LIMITS.filter(([prop]) => kindTakes(props.input, prop));

  if (isToggle(props.input))
    return (
      <Switch
        label="On by default"
        checked={toText(props.default) === 'true'}
        onChange={(on) => set('default', on || undefined)}
      />
    );

  return (
    <div className="grid grid-cols-2 items-start gap-x-2 gap-y-3">
      <TextField
        className={limits.length === 1 ? undefined : 'col-span-2'}
        label="Default"
        placeholder={EXAMPLES[props.input]}
        value={[props.default].flat().join(', ')}
        error={problemAt(view, id, 'default')}
        onChange={(text) => set('default', defaultFromText(text, props.input))}
      />
      {limits.map(([prop, label]) => (
        <TextField
          key={prop}
          label={label}
          placeholder={EXAMPLES[props.input]}
          value={toText(props[prop])}
          error={problemAt(view, id, prop)}
          onChange={(text) => set(prop, numberOrText(text))}
        />
      ))}
    </div>
  );
}
