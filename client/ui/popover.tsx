import { cloneElement, type ReactElement, type ReactNode, useState } from 'react';
import type { ButtonProps } from './button.tsx';
import { lazyPart } from './lazy-part.tsx';
import { useFirstUse } from './use-first-use.ts';

const PopoverPanel = lazyPart(async () => (await import('./popover-panel.tsx')).PopoverPanel);

interface Props {
  title: string;
  trigger: ReactElement<ButtonProps>;
  /** A function is given the way to close the panel. */
  children: ReactNode | ((close: () => void) => ReactNode);
}

/** A small titled panel that opens from a button. Only the button is part of the first load. */
export function Popover({ title, trigger, children }: Props): ReactNode {
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const [open, setOpen] = useState(false);
  const used = useFirstUse();
  const close = () => setOpen(false);

  return (
    <>
      {cloneElement(trigger, {
        ref: setButton,
        'aria-haspopup': 'dialog',
        'aria-expanded': open,
        onClick: () => setOpen(!open),
      })}
      {button && (used || open) && (
        <PopoverPanel {...{ title, button, open, close }}>
          {typeof children === 'function' ? children(close) : children}
        </PopoverPanel>
      )}
    </>
  );
}
