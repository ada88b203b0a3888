import type { Edit } from '#shared/edits/edit.ts';
import type { View } from '#shared/project/schema.ts';
import type { ApplyEdits } from '../state/editor-store.ts';

/** What a builder tab is given. It changes only what it shows, so the rest of the view is never lost. */
export interface BuilderProps {
  view: View;
  edit: ApplyEdits;
}

/** The edit that sets one prop of a node. Undefined removes the prop. */
export function setProp(id: string, prop: string, value: unknown): Edit {
  return { op: 'set', id, path: `props.${prop}`, value };
}
