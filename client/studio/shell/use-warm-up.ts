import { useEffect } from 'react';
import { useFirstUse } from '#ui/use-first-use.ts';
import { loadAllComponents } from '#view/all-components.ts';

/** Fetches the editing code once the page is in use, so that it opens at once and works with the server down. */
export function useWarmUp(): void {
  const used = useFirstUse();

  useEffect(() => {
    if (!used) return;
    // A part that fails says so when it is shown.
    Promise.allSettled([
      loadAllComponents(),
      import('../builders/form/form-builder.tsx'),
      import('../builders/dashboard/dashboard-builder.tsx'),
      import('../builders/chart/chart-builder.tsx'),
      import('../canvas/canvas-layer.tsx'),
      import('../commands/menus.tsx'),
      import('../design/design-panel.tsx'),
      import('../drawer/submission-list.tsx'),
      import('../inspector/inspector.tsx'),
      import('../look/glass-settings.tsx'),
      import('../prompt/conversation.tsx'),
      import('../prompt/prompt-notes.tsx'),
      import('../prompt/subject-fields.tsx'),
      import('../prompt/take-turn.ts'),
      import('../theme/theme-panel.tsx'),
      import('../tools/tools-panel.tsx'),
    ]);
  }, [used]);
}
