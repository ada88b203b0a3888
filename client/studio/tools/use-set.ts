import { useEditor } from '../state/studio.ts';

/** Sets one value as an undoable edit. Gives the reason if it is refused. */
export type SetValue = (path: string, value: unknown) => string | undefined;

/** Edits the tool, resource or prompt with this id. */
export function useSet(id: string): SetValue {
  const edit = useEditor((editor) => editor.edit);
  return (path, value) => edit([{ op: 'set', id, path, value }]);
}
