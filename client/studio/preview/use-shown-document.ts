import { useMemo } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { useEditor } from '../state/studio.ts';

/** What the previews draw. */
export function useShownDocument(): ViewDocument {
  const { project, view } = useEditor((editor) => editor.shown);
  return useMemo(() => documentOf(project, view), [project, view]);
}
