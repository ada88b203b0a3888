import './rich-field.css';
import type { ReactNode } from 'react';
import { type Choice, isToggle, MOST_STARS } from '#shared/form/fields.ts';
import { limitsOf } from '#shared/form/read-field.ts';
import type { NodeProps } from '../runtime/context.ts';
import { ChoiceBoxes } from './choice-boxes.tsx';
import { type Control, drawSelect, FieldFrame } from './field-frame.tsx';
import { type FormInput, useInput } from './form-context.ts';
import { useChoices } from './use-choices.ts';

type Props = NodeProps<'Field'>['props'];

/** Stands for a half-typed date, which the browser reports as empty. */
const UNFINISHED = '?';
const PICKER_DATE = /^(\d{4,}-\d\d-\d\d|\?|)$/;
const PICKER_TIME = /^(\d{4,}-\d\d-\d\dT[\d:]+|\?|)$/;

/** The fields that a plain form has no use for: choices in sight or from a tool, toggles, ranges and dates. */
export function RichField({ node, props }: NodeProps<'Field'>): ReactNode {
  const input = useInput(node.props.name);
  if (/select|radio/.test(props.input)) return <ChoiceField {...{ node, props, input }} />;

  function draw(control: Control) {
    if (isToggle(props.input)) return drawToggle(control, input, props);
    if (props.input === 'slider') return drawSlider(control, input, props);
    if (props.input !== 'rating') return drawDate(control, input, props);
    return <ChoiceBoxes kind="rating" choices={stars(props)} {...{ control, input }} />;
  }
  return <FieldFrame {...{ node, props, input }}>{draw}</FieldFrame>;
}

function ChoiceField({ node, props, input }: NodeProps<'Field'> & { input: FormInput }): ReactNode {
  const { choices, status, failure } = useChoices(props, input);
  return (
    <FieldFrame {...{ node, props, input, failure }} also={[choices, status]}>
      {(control) => (
        <>
          {props.input === 'select' ? (
            drawSelect(control, input, choices, props.placeholder)
          ) : (
            <ChoiceBoxes kind={props.input} {...{ control, input, choices }} />
          )}
          {status && (
            <p className="mv-muted" role="status">
              {status}
            </p>
          )}
        </>
      )}
    </FieldFrame>
  );
}

function stars(props: Props): Choice[] {
  const length = Math.min(Number(limitsOf(props).max), MOST_STARS);
  return Array.from({ length }, (_, at) => ({ value: at + 1, label: `${at + 1} star${at ? 's' : ''}` }));
}

function drawToggle({ value, ...control }: Control, { set }: FormInput, { input }: Props): ReactNode {
  return (
    <input
      {...control}
      className="mv-toggle"
      type="checkbox"
      role={input === 'switch' ? input : undefined}
      checked={value === 'true'}
      onChange={({ target }) => set(target.checked)}
    />
  );
}

/** Until it is touched it has no value, and a click where the thumb already is must give it one. */
function drawSlider({ required: _, ...control }: Control, { set }: FormInput, props: Props): ReactNode {
  const limits = limitsOf(props);
  return (
    <div className="mv-slider">
      <input
        type="range"
        {...limits}
        {...control}
        className={undefined}
        value={control.value || limits.min}
        aria-valuetext={control.value || 'Not set'}
        onClick={({ currentTarget }) => set(currentTarget.value)}
        onKeyUp={({ key, currentTarget }) => /^(Arrow|Home)/.test(key) && set(currentTarget.value)}
      />
      <span aria-hidden>{control.value || '–'}</span>
    </div>
  );
}

function drawDate(control: Control, { set }: FormInput, props: Props): ReactNode {
  const timed = props.input === 'datetime';
  // A prefill that a date picker cannot show stays in sight as text.
  if (!(timed ? PICKER_TIME : PICKER_DATE).test(control.value)) return <input {...control} type="text" />;

  const { min, max } = limitsOf(props);
  return (
    <input
      {...control}
      {...{ min, max }}
      type={timed ? 'datetime-local' : 'date'}
      value={control.value === UNFINISHED ? '' : control.value}
      onKeyUp={({ currentTarget: { validity, value } }) => {
        const now = validity.badInput ? UNFINISHED : value;
        if (now !== control.value) set(now);
      }}
    />
  );
}
