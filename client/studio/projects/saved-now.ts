import { ApiError } from '../backend/request.ts';
import type { Studio } from '../state/studio.ts';

/** Saves the open project at once, even if it was never edited, and gives its revision. Throws an `ApiError`. */
export async function savedNow({ projects, editor }: Pick<Studio, 'projects' | 'editor'>): Promise<number> {
  const { autosave, save } = projects.getState();
  if (save.kind === 'new') autosave?.change(editor.getState().history.present);

  const revision = await autosave?.flush();
  if (revision !== undefined) return revision;

  const after = projects.getState().save;
  throw 'error' in after
    ? after.error
    : new ApiError('The project is not saved.', 409, 'Choose which edits to keep.');
}
