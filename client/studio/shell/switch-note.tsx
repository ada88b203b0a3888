import { type ReactNode, useEffect } from 'react';
import type { View } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import type { Tab } from '../state/shown.ts';
import { useEditor } from '../state/studio.ts';

/** A tab that had nothing to edit in one view, and the id of the view that it opened instead. */
export interface Switched {
  from: View;
  tab: Tab;
  to: string;
}

/** Says that a tab has opened another view, and leads back. */
export function SwitchNote({ from, tab, to, onDone }: Switched & { onDone(): void }): ReactNode {
  const { view, keep } = useEditor((editor) => editor.shown);
  const focus = useEditor((editor) => editor.focus);
  useEffect(() => {
    if (view.id !== to) onDone();
  });

  function goBack() {
    focus({ tab: from.kind, viewId: from.id });
    onDone();
  }

  return (
    <div className="px-3 pt-3">
      <Notice tone="info">
        <Button size="small" className="-my-1 -mr-1.5 float-right ml-2" onClick={goBack}>
          Go back
        </Button>
        {`“${from.title || 'Untitled'}” is not a ${tab}, so this is ${keep.length > 0 ? 'an example' : 'another view'}.`}
      </Notice>
    </div>
  );
}
