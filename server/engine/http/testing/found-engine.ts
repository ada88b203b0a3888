import { addFoundEdits, type Found } from '#shared/connections/add-tools.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { trustingReach } from '../../reach.ts';
import { engineOf } from '../../testing/engine-of.ts';

/** An engine for what an importer found. */
export function foundEngine(found: Found, env: Record<string, string> = {}, edits: Edit[] = []) {
  const project = emptyProject();
  return engineOf(project, [...addFoundEdits(project, found).edits, ...edits], { reach: trustingReach(env) });
}
