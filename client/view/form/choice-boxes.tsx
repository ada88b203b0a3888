import '../parts/hidden.css';
import type { MouseEvent, ReactNode } from 'react';
import type { Choice } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import type { Control } from './field-frame.tsx';
import type { FormInput } from './form-context.ts';

interface Props {
  kind: string;
  control: Control;
  input: FormInput;
  choices: Choice[];
}

/** Every option in sight: radio buttons, the boxes of a multi-select, or the stars of a rating. */
export function ChoiceBoxes({ kind, control, input, choices }: Props): ReactNode {
  const { id, required } = control;
  const many = kind === 'multiselect';
  const stars = kind === 'rating';
  const chosen = [input.value].flat().map(toText);
  const isOn = (value: unknown) => chosen.includes(toText(value));
  const toggled = (value: unknown) =>
    choices.map((each) => each.value).filter((each) => isOn(each) !== (each === value));

  function clear({ currentTarget }: MouseEvent<HTMLElement>) {
    currentTarget.parentElement?.querySelector('input')?.focus();
    input.set('');
  }

  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: both roles take a label
    <div
      className={stars ? 'mv-boxes mv-stars' : 'mv-boxes'}
      role={many ? 'group' : 'radiogroup'}
      aria-labelledby={`${id}-label`}
      aria-describedby={control['aria-describedby']}
      aria-invalid={control['aria-invalid']}
    >
      {choices.map(({ value, label }, index) => (
        <label key={index} data-lit={(stars && index < Number(input.value)) || undefined}>
          <input
            type={many ? 'checkbox' : 'radio'}
            name={id}
            value={value}
            required={required && !many}
            checked={isOn(value)}
            onChange={() => input.set(many ? toggled(value) : value)}
          />
          <span className={stars ? 'mv-hidden' : undefined}>{label}</span>
        </label>
      ))}
      {control.value && !many && !required && (
        <button type="button" className="mv-button mv-small" onClick={clear}>
          Clear
        </button>
      )}
    </div>
  );
}
