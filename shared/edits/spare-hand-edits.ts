import { getAt, parsePath } from '../bindings/path.ts';
import type { Project } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import type { Edit } from './edit.ts';
import { locate } from './locate.ts';

/** Of edits that were planned on `then`, those that write over nothing that has been changed by `now`. */
export function spareHandEdits(edits: Edit[], then: Project, now: Project): Edit[] {
  const [old, present] = [then, now].map((project) => new Set(allIds(project)));

  return edits.filter((edit) => {
    if (edit.op === 'add' || !old?.has(edit.id)) return true;
    if (!present?.has(edit.id)) return false;
    if (edit.op === 'move') return true;

    const path = edit.op === 'set' ? (parsePath(edit.path) ?? []) : [];
    const [before, after] = [then, now].map((project) =>
      JSON.stringify(getAt(project, [...locate(project, edit.id), ...path])),
    );
    return before === after;
  });
}
