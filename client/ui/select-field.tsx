import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn.ts';
import { CONTROL, Field, type FieldProps } from './field.tsx';

export interface Option<T extends string> {
  value: T;
  label: string;
}

interface Props<T extends string> extends FieldProps {
  value: T;
  options: readonly Option<T>[];
  onChange(value: NoInfer<T>): void;
}

/** A native select, which works well with every keyboard, screen reader and phone. */
export function SelectField<T extends string>({ value, options, onChange, ...field }: Props<T>): ReactNode {
  return (
    <Field {...field}>
      {(attributes) => (
        <div className="relative">
          <select
            className={cn(CONTROL, 'h-8 appearance-none truncate pr-7')}
            value={value}
            onChange={(event) => {
              const chosen = options[event.target.selectedIndex];
              if (chosen) onChange(chosen.value);
            }}
            {...attributes}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute top-2.25 right-2 size-3.5 text-muted"
          />
        </div>
      )}
    </Field>
  );
}
