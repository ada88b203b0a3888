import type { MouseEvent, ReactNode } from 'react';
import { type Address, pathOf } from './address.ts';

interface Props {
  address: Address;
  onOpen(): void;
  children: ReactNode;
}

/** A real link, so that it can be copied or opened in a new tab. A plain click opens it in place. */
export function AddressLink({ address, onOpen, children }: Props): ReactNode {
  function open(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen();
  }

  return (
    <a href={pathOf(address)} onClick={open} className="min-w-0 flex-1 rounded-control px-2 py-1.5">
      {children}
    </a>
  );
}
