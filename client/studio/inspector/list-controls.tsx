import { ArrowUp, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '#ui/button.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { optionsFromText, optionsToText } from '../builders/form/option-text.ts';
import type { Change, ControlProps } from './spec.ts';

/** The choices of a field, one to a line. */
export function OptionsControl({ label, error, value, onChange }: ControlProps): ReactNode {
  return (
    <TextArea
      {...{ label, error }}
      rows={2}
      hint="One per line, or separated by commas."
      value={optionsToText(value)}
      onChange={(text) => onChange(optionsFromText(text, value))}
    />
  );
}

/** Numbers, separated by commas. */
export function NumbersControl({ label, hint, error, value, onChange }: ControlProps): ReactNode {
  function type(text: string) {
    const parts = text.split(/[\s,;]+/).filter(Boolean);
    const bad = parts.find((part) => !Number.isFinite(Number(part)));
    return bad ? `"${bad}" is not a number.` : onChange(parts.length > 0 ? parts.map(Number) : undefined);
  }
  return (
    <TextField
      {...{ label, hint, error }}
      placeholder="3, 5, 4, 8"
      value={Array.isArray(value) ? value.join(', ') : ''}
      onChange={type}
    />
  );
}

interface EntriesProps {
  label: string;
  /** Such as "action". */
  noun: string;
  entries: unknown[];
  fresh: unknown;
  onChange: Change;
  children(entry: unknown, change: Change): ReactNode;
}

/** A list of small cards: add, reorder and remove. */
export function Entries({ label, noun, entries, fresh, onChange, children }: EntriesProps): ReactNode {
  function change(next: unknown[]) {
    const refusal = onChange(next);
    if (refusal) toast.error(refusal);
  }
  const raise = (index: number) =>
    change(entries.toSpliced(index - 1, 2, entries[index], entries[index - 1]));

  return (
    <fieldset className="flex min-w-0 flex-col gap-1.5">
      <legend className="mb-1 font-medium text-muted text-xs">{label}</legend>
      {entries.map((entry, index) => (
        <fieldset
          key={index}
          aria-label={`${noun} ${index + 1}`}
          className="relative flex min-w-0 flex-col gap-2.5 rounded-control border border-line bg-subtle p-2"
        >
          {children(entry, (next) => onChange(entries.with(index, next)))}
          <div className="absolute top-1 right-1 flex">
            {index > 0 && (
              <IconButton
                size="small"
                icon={ArrowUp}
                label={`Move ${noun} ${index + 1} up`}
                onClick={() => raise(index)}
              />
            )}
            <IconButton
              size="small"
              icon={Trash2}
              label={`Remove ${noun} ${index + 1}`}
              onClick={() => change(entries.toSpliced(index, 1))}
            />
          </div>
        </fieldset>
      ))}
      <Button
        size="small"
        icon={Plus}
        className="self-start"
        onClick={() => change([...entries, fresh])}
      >{`Add ${noun}`}</Button>
    </fieldset>
  );
}
