import { type ReactNode, useId } from 'react';

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  unit: string;
  onChange(value: number): void;
}

/** A whole number in a range, with its value written beside it. */
export function Slider({ label, unit, onChange, ...range }: Props): ReactNode {
  const id = useId();
  return (
    <div className="grid grid-cols-[5rem_1fr_2.75rem] items-center gap-2">
      <label htmlFor={id} className="text-muted">
        {label}
      </label>
      <input
        id={id}
        type="range"
        className="slider"
        style={{
          backgroundSize: `${((range.value - range.min) / (range.max - range.min)) * 100}% 4px, 100% 4px`,
        }}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        {...range}
      />
      <span
        aria-hidden
        className="text-right text-muted text-xs tabular-nums"
      >{`${range.value}${unit}`}</span>
    </div>
  );
}
