import { File, type LucideIcon } from 'lucide-react';
import { VIEW_KINDS } from '#shared/project/schema.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { uniqueName } from '#shared/text/names.ts';
import { toast } from '#ui/toast.ts';
import { TAB_LOOKS } from '../shell/tab-looks.ts';
import { exampleOf } from '../state/shown.ts';
import type { Studio } from '../state/studio.ts';

type Stores = Pick<Studio, 'editor' | 'canvas'>;

/** The ways to start another view. */
export const NEW_VIEWS: { label: string; icon: LucideIcon; add(stores: Stores): void }[] = [
  { label: 'Blank view', icon: File, add: addBlankView },
  ...VIEW_KINDS.map((kind) => ({
    ...TAB_LOOKS[kind],
    add: (stores: Stores) => addView(stores, exampleOf(kind)),
  })),
];

/** Adds an empty view, and opens it on the canvas. */
export function addBlankView(stores: Stores): void {
  addView(stores, {
    kind: 'dashboard',
    title: 'Untitled view',
    root: { type: 'Page', props: {}, children: [] },
  });
  stores.canvas.getState().openPanel('Design');
}

function addView({ editor }: Stores, draft: DraftView): void {
  const { history, addView } = editor.getState();
  const title = uniqueName(draft.title, new Set(history.present.views.map((view) => view.title)), ' ');
  const refusal = addView({ ...draft, title });
  if (refusal) toast.error(refusal);
}
