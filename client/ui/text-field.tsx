import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn.ts';
import { CONTROL, Field, type FieldProps } from './field.tsx';
import { type TextHandler, useDraft } from './use-draft.ts';

interface TextProps extends FieldProps {
  value: string;
  onChange: TextHandler;
  mono?: boolean;
}

type With<Tag extends 'input' | 'textarea'> = TextProps & Omit<ComponentProps<Tag>, keyof TextProps>;

/** One line of text. Text that `onChange` refuses stays in the box, with the reason under it. */
export function TextField({
  label,
  hideLabel,
  hint,
  error,
  className,
  value,
  onChange,
  mono,
  ...rest
}: With<'input'>): ReactNode {
  const draft = useDraft(value, onChange);
  return (
    <Field {...{ label, hideLabel, hint, className }} error={draft.error ?? error}>
      {(attributes) => (
        <input
          autoComplete="off"
          spellCheck={!mono}
          className={cn(CONTROL, 'h-8', mono && 'font-code text-xs')}
          value={draft.text}
          onChange={(event) => draft.type(event.target.value)}
          {...attributes}
          {...rest}
        />
      )}
    </Field>
  );
}

/** Several lines of text, in a box that grows with them. */
export function TextArea({
  label,
  hideLabel,
  hint,
  error,
  className,
  value,
  onChange,
  mono,
  rows = 3,
  ...rest
}: With<'textarea'>): ReactNode {
  const draft = useDraft(value, onChange);
  return (
    <Field {...{ label, hideLabel, hint, className }} error={draft.error ?? error}>
      {(attributes) => (
        <textarea
          rows={rows}
          spellCheck={!mono}
          className={cn(
            CONTROL,
            'field-sizing-content max-h-56 resize-none py-1.5',
            mono && 'font-code text-xs',
          )}
          style={{ minHeight: `calc(${rows}lh + 14px)` }}
          value={draft.text}
          onChange={(event) => draft.type(event.target.value)}
          {...attributes}
          {...rest}
        />
      )}
    </Field>
  );
}
