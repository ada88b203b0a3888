import type { ReactNode } from 'react';
import { keyCaps } from './keys.ts';

/** A shortcut, drawn as keys. */
export function KeyHint({ keys }: { keys: string }): ReactNode {
  return (
    <span className="inline-flex shrink-0 gap-0.5">
      {keyCaps(keys).map((cap) => (
        <kbd
          key={cap}
          className="min-w-4.5 rounded-sm border border-edge bg-surface px-1 text-center font-medium font-ui text-[11px]/4 text-muted"
        >
          {cap}
        </kbd>
      ))}
    </span>
  );
}
