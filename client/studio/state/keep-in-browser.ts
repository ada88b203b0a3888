import type { StoreApi } from 'zustand';
import { emptyProject, parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { toast } from '#ui/toast.ts';
import type { Editor } from './editor-store.ts';
import { readLocal, writeLocal } from './local-storage.ts';

const KEY = 'mcp-ui-project-v1';

/** The project that this browser had open. One that cannot be read is set aside, not overwritten. */
export function loadProject(): Project {
  const saved = readLocal(KEY);
  try {
    return saved ? parseProject(saved) : emptyProject();
  } catch {
    writeLocal(`${KEY}-unreadable`, saved);
    return emptyProject();
  }
}

/** Saves the project in this browser after every change. */
export function keepInBrowser(editor: StoreApi<Editor>): void {
  editor.subscribe(({ history }, before) => {
    if (history.present === before.history.present || writeLocal(KEY, history.present)) return;
    toast.error('This browser would not save the project', { id: KEY, description: 'Export it to keep it.' });
  });
}
