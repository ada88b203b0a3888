import type { ReactNode } from 'react';
import type { ToasterProps } from 'sonner';
import { useStore } from 'zustand';
import { lazyPart } from '#ui/lazy-part.tsx';
import { toastsWanted } from '#ui/toast.ts';
import { useFirstUse } from '#ui/use-first-use.ts';
import { useScheme } from '../look/use-scheme.ts';

const Toaster = lazyPart<ToasterProps>(async () => (await import('sonner')).Toaster);

/** Where toasts show: over the oldest output, clear of the buttons at the drawer's right edge. */
export function Toasts(): ReactNode {
  const theme = useScheme();
  const used = useFirstUse();
  const wanted = useStore(toastsWanted);

  return (
    (used || wanted) && (
      <Toaster
        theme={theme}
        position="bottom-right"
        offset={{ bottom: 16, right: 52 }}
        mobileOffset={12}
        style={{ fontFamily: 'inherit' }}
      />
    )
  );
}
