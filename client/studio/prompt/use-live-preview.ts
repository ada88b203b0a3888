import { useLayoutEffect, useRef } from 'react';
import { useStudio } from '../state/studio.ts';
import type { Reading } from './offline.ts';
import type { Running } from './prompt-store.ts';
import type { Asking } from './use-asking.ts';

/** Shows in the previews what the words describe, or what a model has sent so far. The project is not touched. */
export function useLivePreview({ text, view, data }: Asking, reading?: Reading, running?: Running): void {
  const { editor } = useStudio();
  const { draft, edits } = reading?.ok ? reading : {};

  // Only new words bring a draft back, once the user has left it for another view or made it their own.
  const words = [text, view === undefined, data, reading === undefined];
  const seen = useRef(words.with(3, reading === undefined && text === ''));
  useLayoutEffect(() => {
    if (words.every((each, at) => each === seen.current[at])) return;
    seen.current = words;
    editor.getState().focus({ prompted: draft });
  });

  const viewId = running?.pending?.viewId ?? view?.id;
  const pending = running?.pending?.edits ?? edits;
  useLayoutEffect(() => {
    if (!viewId || !pending) return;
    editor.getState().focus({ pending: { viewId, edits: pending } });
    return () => editor.getState().focus({ pending: undefined });
  }, [editor, viewId, pending]);
}
