import { Anchor, Content, Portal, Root } from '@radix-ui/react-popover';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  button: HTMLElement;
  open: boolean;
  close(): void;
  children: ReactNode;
}

/** The floating part of a `Popover`. Radix does not own the button, so it is told about it. */
export function PopoverPanel({ title, button, open, close, children }: Props): ReactNode {
  function keepOpenForButton(event: Event) {
    if (event.target instanceof Node && button.contains(event.target)) event.preventDefault();
  }

  return (
    <Root open={open} onOpenChange={close}>
      <Anchor virtualRef={{ current: button }} />
      <Portal>
        <Content
          aria-label={title}
          align="end"
          sideOffset={8}
          collisionPadding={8}
          onInteractOutside={keepOpenForButton}
          onCloseAutoFocus={() => document.activeElement === document.body && button.focus()}
          className="floating flex w-80 max-w-[calc(100vw-1rem)] flex-col gap-3 p-4 outline-none"
        >
          <h2 className="font-semibold">{title}</h2>
          {children}
        </Content>
      </Portal>
    </Root>
  );
}
