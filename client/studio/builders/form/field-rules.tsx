import type { ReactNode } from 'react';
import { kindTakes } from '#shared/catalog/forms.ts';
import { toText } from '#shared/json.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { Disclosure } from '#ui/disclosure.tsx';
import { TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { problemAt } from '../problem-at.ts';

const isCount = (number: number) => Number.isSafeInteger(number) && number >= 0;
const isStep = (number: number) => Number.isFinite(number) && number > 0;

const NUMBERS = [
  { prop: 'step', label: 'Step', accepts: isStep, refusal: 'Enter a number above 0.' },
  { prop: 'minLength', label: 'Fewest characters', accepts: isCount, refusal: 'Enter a whole number.' },
  { prop: 'maxLength', label: 'Most characters', accepts: isCount, refusal: 'Enter a whole number.' },
] as const;

/** A field's rarer rules, folded away unless it has one. */
export function FieldRules({ view, edit, node }: BuilderProps & { node: NodeOf<'Field'> }): ReactNode {
  const { id, props } = node;
  const set = (prop: string, value: unknown) => edit([setProp(id, prop, value)]);
  const numbers = NUMBERS.filter(({ prop }) => kindTakes(props.input, prop));
  const count = ['pattern', 'message', ...numbers.map(({ prop }) => prop)].filter(
    (prop) => prop in props,
  ).length;

  return (
    <Disclosure title="More rules" count={count}>
      <div className="grid grid-cols-2 items-start gap-x-2 gap-y-3">
        {numbers.map(({ prop, label, accepts, refusal }) => (
          <TextField
            key={prop}
            label={label}
            inputMode="decimal"
            value={toText(props[prop])}
            error={problemAt(view, id, prop)}
            onChange={(text) => {
              if (!text.trim()) return set(prop, undefined);
              return accepts(Number(text)) ? set(prop, Number(text)) : refusal;
            }}
          />
        ))}
        {kindTakes(props.input, 'pattern') && (
          <TextField
            mono
            className="col-span-2"
            label="Pattern"
            hint="A regular expression for the whole value."
            value={props.pattern ?? ''}
            error={problemAt(view, id, 'pattern')}
            onChange={(text) => set('pattern', text || undefined)}
          />
        )}
        <TextField
          className="col-span-2"
          label="Error message"
          hint="Replaces the built-in messages."
          value={props.message ?? ''}
          onChange={(text) => set('message', text || undefined)}
        />
      </div>
    </Disclosure>
  );
}
