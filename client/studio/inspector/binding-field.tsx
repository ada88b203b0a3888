import { Braces } from 'lucide-react';
import {
  type ChangeEvent,
  type KeyboardEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { bindingsIn, resolve } from '#shared/bindings/resolve.ts';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { CONTROL, Field, type FieldProps } from '#ui/field.tsx';
import { type TextHandler, useDraft } from '#ui/use-draft.ts';
import { useCanvas } from '../canvas/use-canvas.ts';
import { PathList, type PathListHandle } from './path-list.tsx';
import { unmatchedBinding } from './unmatched-binding.ts';
import { glimpse } from './use-paths.ts';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface Props extends FieldProps {
  value: string;
  multiline?: boolean;
  placeholder?: string;
  onChange: TextHandler;
}

/** Text that may hold bindings. Typing `{{` offers what there is to read, and the result shows below. */
export function BindingField({
  value,
  multiline,
  placeholder,
  onChange,
  hint,
  error,
  ...field
}: Props): ReactNode {
  const { text, type, error: refusal } = useDraft(value, onChange);
  const box = useRef<Box | null>(null);
  const list = useRef<PathListHandle>(null);
  /** The part of the text that a chosen binding will replace. */
  const [open, setOpen] = useState<{ from: number; to: number; search: string }>();
  const [active, setActive] = useState<string>();
  const caret = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (caret.current !== undefined) box.current?.setSelectionRange(caret.current, caret.current);
    caret.current = undefined;
  });

  function onType({ target }: ChangeEvent<Box>) {
    const at = target.selectionStart ?? 0;
    const started = /\{\{([^{}]*)$/.exec(target.value.slice(0, at));
    const rest = /^[^{}]*\}\}/.exec(target.value.slice(at))?.[0] ?? '';
    setOpen(started ? { from: started.index, to: at + rest.length, search: started[1] ?? '' } : undefined);
    type(target.value);
  }

  function choose(path: string) {
    if (!open) return;
    const start = `${text.slice(0, open.from)}{{${path}}}`;
    caret.current = start.length;
    type(start + text.slice(open.to));
    setOpen(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!open || !(event.key === 'Escape' || list.current?.press(event.key))) return;
    if (event.key === 'Escape') setOpen(undefined);
    event.preventDefault();
    event.stopPropagation();
  }

  function offer() {
    const isTyping = document.activeElement === box.current;
    const [from, to] = isTyping ? [box.current?.selectionStart, box.current?.selectionEnd] : [];
    box.current?.focus();
    setOpen({ from: from ?? 0, to: to ?? text.length, search: '' });
  }

  const Tag = multiline ? 'textarea' : 'input';
  return (
    <Field
      {...field}
      error={open ? undefined : (refusal ?? error)}
      hint={bindingsIn(text).length > 0 ? <BoundValue text={text} /> : hint}
    >
      {(attributes) => (
        <div className="group relative">
          <Tag
            {...attributes}
            ref={(element: Box | null) => {
              box.current = element;
            }}
            autoComplete="off"
            aria-autocomplete="list"
            aria-controls={open && `${attributes.id}-list`}
            aria-activedescendant={open && active}
            placeholder={placeholder}
            className={cn(
              CONTROL,
              'block pr-8',
              multiline ? 'field-sizing-content max-h-56 min-h-14 resize-none py-1.5' : 'h-8',
            )}
            value={text}
            onChange={onType}
            onKeyDown={onKeyDown}
            onBlur={() => setOpen(undefined)}
          />
          <IconButton
            size="small"
            icon={Braces}
            label="Bind to data"
            tabIndex={-1}
            className="absolute top-1 right-1 opacity-40 group-focus-within:opacity-100 group-hover:opacity-100"
            onMouseDown={(event) => event.preventDefault()}
            onClick={offer}
          />
          {open && (
            <PathList
              ref={list}
              id={`${attributes.id}-list`}
              search={open.search}
              onActive={setActive}
              onChoose={choose}
            />
          )}
        </div>
      )}
    </Field>
  );
}

function BoundValue({ text }: { text: string }): ReactNode {
  const scope = useCanvas((canvas) => canvas.scope);
  const miss = unmatchedBinding(text, scope ?? {});
  if (miss) return <span className="text-warning">{miss}</span>;
  return <span className="line-clamp-2 text-accent-ink">{`→ ${glimpse(resolve(text, scope ?? {}))}`}</span>;
}
