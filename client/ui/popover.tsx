import { Content, Portal, Root, Trigger } from '@radix-ui/react-popover';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  trigger: ReactNode;
  children: ReactNode;
}

/** A small titled panel that opens from a button. */
export function Popover({ title, trigger, children }: Props): ReactNode {
  return (
    <Root>
      <Trigger asChild>{trigger}</Trigger>
      <Portal>
        <Content
          aria-label={title}
          align="end"
          sideOffset={8}
          collisionPadding={8}
          className="floating flex w-80 max-w-[calc(100vw-1rem)] flex-col gap-3 p-4 outline-none"
        >
          <h2 className="font-semibold">{title}</h2>
          {children}
        </Content>
      </Portal>
    </Root>
  );
}
