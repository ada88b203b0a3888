import { addFoundEdits, type Found } from '#shared/connections/add-tools.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { mustAccept } from '../fuzz.ts';

/** What `boot | ui` makes of what a reader has found. No step may refuse it. */
export function projectOfFound(found: Found): Project {
  const empty = emptyProject();
  return withViews(mustAccept(() => applyEdits(empty, addFoundEdits(empty, found).edits)));
}

/** Gives every tool a view. */
export function withViews(project: Project): Project {
  return mustAccept(() => applyEdits(project, toolViewEdits(project).edits));
}
