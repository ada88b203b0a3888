import { Content, Overlay, Portal, Root, Title } from '@radix-ui/react-dialog';
import { Command } from 'cmdk';
import { type LucideIcon, Search } from 'lucide-react';
import { createContext, type KeyboardEvent, type ReactNode, useContext, useRef, useState } from 'react';
import { canvasElement } from '../canvas/elements.ts';
import { useStudio } from '../state/studio.ts';

interface Props {
  title: string;
  placeholder: string;
  footer?: ReactNode;
  onKeyDown?(event: KeyboardEvent): void;
  children: ReactNode;
}

const ChooseContext = createContext((_run: () => void) => {});

/** A searchable menu over the studio. What is chosen runs once the menu has let go of the focus. */
export function MenuDialog({ title, placeholder, footer, onKeyDown, children }: Props): ReactNode {
  const { canvas } = useStudio();
  const [opener] = useState(document.activeElement);
  const chosen = useRef<() => void>(undefined);
  const close = () => canvas.setState({ menu: undefined });

  function choose(run: () => void) {
    chosen.current = run;
    close();
  }

  function finish(event: Event) {
    event.preventDefault();
    const back = (chosen.current && canvasElement()) || opener;
    if (back instanceof HTMLElement) back.focus({ preventScroll: true });
    chosen.current?.();
  }

  return (
    <Root open onOpenChange={close}>
      <Portal>
        <Overlay className="fixed inset-0 z-40 bg-black/15" />
        <Content
          aria-describedby={undefined}
          onCloseAutoFocus={finish}
          className="floating fixed inset-x-2 top-[12dvh] mx-auto max-w-lg overflow-hidden outline-none"
        >
          <Title className="sr-only">{title}</Title>
          <Command loop label={title} filter={rank} onKeyDown={onKeyDown}>
            <div className="flex items-center gap-2 border-line border-b px-3">
              <Search aria-hidden className="size-4 text-faint" />
              <Command.Input
                data-own-undo
                placeholder={placeholder}
                className="h-11 min-w-0 flex-1 text-sm outline-none placeholder:text-faint"
              />
            </div>
            <Command.List className="max-h-[min(24rem,55dvh)] scroll-py-2 overflow-y-auto p-1.5">
              <Command.Empty className="p-4 text-center text-muted">Nothing matches.</Command.Empty>
              <ChooseContext value={choose}>{children}</ChooseContext>
            </Command.List>
          </Command>
          {footer && (
            <div className="flex items-center gap-2 border-line border-t px-3 py-2 text-muted text-xs">
              {footer}
            </div>
          )}
        </Content>
      </Portal>
    </Root>
  );
}

interface ItemProps {
  label: string;
  icon: LucideIcon;
  /** Searched too, below the label. */
  help?: string;
  aside?: ReactNode;
  run(): void;
}

/** One thing to choose. */
export function MenuItem({ label, icon: Icon, help, aside, run }: ItemProps): ReactNode {
  const choose = useContext(ChooseContext);
  return (
    <Command.Item
      value={label}
      keywords={help ? [help] : undefined}
      onSelect={() => choose(run)}
      className="flex h-8 cursor-pointer items-center gap-2 rounded-control px-2 data-[selected=true]:bg-accent/10"
    >
      <Icon aria-hidden className="size-4 shrink-0 text-muted" />
      <span className="truncate font-medium" style={{ flexShrink: help ? 0 : 1 }}>
        {label}
      </span>
      <span className="min-w-0 flex-1 truncate text-muted text-xs">{help}</span>
      {aside}
    </Command.Item>
  );
}

/** Whole words and their starts, not scattered letters, so that Enter takes what was meant. */
function rank(label: string, search: string, help: string[] = []): number {
  const [name, wanted] = [label.toLowerCase(), search.trim().toLowerCase()];
  const hasAll = (text: string) =>
    wanted.split(/\s+/).every((word) => ` ${text}`.replaceAll('-', ' ').includes(` ${word}`));
  if (name === wanted) return 1;
  if (name.startsWith(wanted)) return 0.8;
  return hasAll(name) ? 0.6 : hasAll(`${name} ${help.join(' ').toLowerCase()}`) ? 0.3 : 0;
}
