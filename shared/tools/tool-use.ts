import type { Project, Source, Tool, View } from '../project/schema.ts';
import { calledTools } from '../starters/view-tools.ts';

/** The views that call a tool from a form, a button or a list. */
export function callersOf({ views }: Project, { name }: Tool): View[] {
  return views.filter(({ root }) => calledTools(root).includes(name));
}

/** Whether a call changes records, whatever its annotations claim. */
export function changesRecords(source: Source): boolean {
  return source.type === 'collection' && source.operation !== 'list';
}
