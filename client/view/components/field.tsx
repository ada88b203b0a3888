import './field.css';
import { type ChangeEvent, type ReactNode, useId } from 'react';
import { isToggle, MOST_STARS } from '#shared/form/fields.ts';
import { limitsOf } from '#shared/form/read-field.ts';
import { toText } from '#shared/json.ts';
import { useInput } from '../form/form-context.ts';
import { Notes } from '../form/notes.tsx';
import { useChoices } from '../form/use-choices.ts';
import type { NodeProps } from '../runtime/context.ts';

/** Stands for a half-typed date, which the browser reports as empty. */
const UNFINISHED = '?';
const PICKER_SHOWS: Record<string, RegExp> = {
  date: /^(\d{4,}-\d\d-\d\d|\?|)$/,
  datetime: /^(\d{4,}-\d\d-\d\dT[\d:]+|\?|)$/,
};

/** One labelled input, with its help and error under it. */
export function Field({ node, props }: NodeProps<'Field'>): ReactNode {
  const state = useInput(node.props.name);
  const { form, field, set } = state;
  const { input, required } = props;
  const { choices, chosen, status, failure } = useChoices(props, state);
  const id = useId();

  const text = toText(state.value);
  const limits = limitsOf(props);
  const placeholder = toText(props.placeholder) || undefined;
  const many = input === 'multiselect';
  const stars = input === 'rating';
  const boxes = many || stars || input === 'radio';

  const described = { 'aria-invalid': Boolean(state.error), 'aria-describedby': `${id}-notes` };
  const control = {
    ...described,
    id,
    name: field,
    required,
    className: 'mv-input',
    value: text,
    onChange: (event: ChangeEvent<{ value: string }>) => set(event.target.value),
  };

  function choiceBoxes() {
    const length = Math.min(Number(limits.max), MOST_STARS);
    const all = stars
      ? Array.from({ length }, (_, at) => ({ value: at + 1, label: `${at + 1} star${at ? 's' : ''}` }))
      : choices;
    const isOn = (value: unknown) => chosen.includes(toText(value));
    const toggled = (value: unknown) =>
      all.map((each) => each.value).filter((each) => isOn(each) !== (each === value));

    return (
      // biome-ignore lint/a11y/useAriaPropsSupportedByRole: both roles take a label
      <div role={many ? 'group' : 'radiogroup'} aria-labelledby={`${id}-label`} {...described}>
        {all.map(({ value, label }, index) => (
          <label key={index} data-lit={(stars && index < Number(text)) || undefined}>
            <input
              type={many ? 'checkbox' : 'radio'}
              name={id}
              value={value}
              required={required && !many}
              checked={isOn(value)}
              onChange={() => set(many ? toggled(value) : value)}
            />
            <span className={stars ? 'mv-hidden' : undefined}>{label}</span>
          </label>
        ))}
        {text && !many && !required && (
          <button
            type="button"
            className="mv-button mv-small"
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.querySelector('input')?.focus();
              set('');
            }}
          >
            Clear
          </button>
        )}
      </div>
    );
  }

  function drawControl() {
    if (boxes) return choiceBoxes();
    if (input === 'textarea') return <textarea {...control} rows={4} placeholder={placeholder} />;
    if (isToggle(input))
      return (
        <input
          {...control}
          className={undefined}
          type="checkbox"
          role={input === 'switch' ? input : undefined}
          checked={text === 'true'}
          onChange={({ target }) => set(target.checked)}
        />
      );
    if (input === 'select')
      return (
        <select {...control} onChange={({ target }) => set(choices[target.selectedIndex - 1]?.value ?? '')}>
          <option value="">{placeholder ?? 'Choose…'}</option>
          {choices.map(({ value, label }, index) => (
            <option key={index} value={value}>
              {label}
            </option>
          ))}
        </select>
      );
    if (input === 'slider')
      return (
        <div>
          <input
            type="range"
            {...limits}
            {...control}
            className={undefined}
            value={text || limits.min}
            onClick={({ currentTarget }) => set(currentTarget.value)}
          />
          <span>{text || '–'}</span>
        </div>
      );
    // A prefill that a date picker cannot show stays in sight as text.
    if (PICKER_SHOWS[input]?.test(text))
      return (
        <input
          {...control}
          type={input === 'date' ? input : 'datetime-local'}
          min={limits.min}
          max={limits.max}
          value={text === UNFINISHED ? '' : text}
          onKeyUp={({ currentTarget }) =>
            set(currentTarget.validity.badInput ? UNFINISHED : currentTarget.value)
          }
        />
      );
    // A number is typed as text, because type="number" reports a mistyped value as empty.
    return (
      <input
        {...control}
        type={/email|url|tel/.test(input) ? input : 'text'}
        inputMode={input === 'number' ? 'decimal' : input === 'integer' ? 'numeric' : undefined}
        placeholder={placeholder}
      />
    );
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only notices the focus leaving its inputs
    <div
      className="mv-field"
      data-node={node.id}
      data-field={field}
      data-input={input}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || form.touch(field)
      }
    >
      <label
        id={`${id}-label`}
        htmlFor={boxes ? undefined : id}
        data-prop="label"
        data-required={required || undefined}
      >
        {toText(props.label)}
      </label>
      {drawControl()}
      {/select|radio/.test(input) && status && (
        <p className="mv-muted" role="status">
          {status}
        </p>
      )}
      <Notes id={`${id}-notes`} help={props.help} error={failure ?? state.error} />
    </div>
  );
}
