import { Close, Content, Description, Overlay, Portal, Root, Title } from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { IconButton } from './button.tsx';
import { cn } from './cn.ts';

interface Props extends Omit<ComponentProps<typeof Content>, 'title'> {
  title: string;
  description: string;
  onClose(): void;
}

/** A titled window over the studio. It is open for as long as it is rendered. */
export function Dialog({ title, description, onClose, className, children, ...rest }: Props): ReactNode {
  const [opener] = useState(document.activeElement);

  function returnFocus(event: Event) {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  }

  return (
    <Root open onOpenChange={onClose}>
      <Portal>
        <Overlay className="fixed inset-0 z-40 bg-black/25" />
        <Content
          onCloseAutoFocus={returnFocus}
          // An input that is being typed in takes Escape for itself.
          onEscapeKeyDown={(event) =>
            event.target instanceof Element &&
            event.target.closest('[data-own-escape]') &&
            event.preventDefault()
          }
          className={cn(
            'floating fixed inset-x-2 top-[min(10dvh,6rem)] mx-auto flex max-h-[84dvh] flex-col gap-3 overflow-y-auto bg-surface! p-4 outline-none sm:p-5',
            className,
          )}
          {...rest}
        >
          <div className="pr-8">
            <Title className="font-semibold text-base tracking-tight">{title}</Title>
            <Description className="text-muted">{description}</Description>
          </div>
          {children}
          <Close asChild>
            <IconButton icon={X} label="Close" className="absolute top-3 right-3" />
          </Close>
        </Content>
      </Portal>
    </Root>
  );
}
