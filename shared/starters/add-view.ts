import { applyEdits } from '../edits/apply.ts';
import type { Edit } from '../edits/edit.ts';
import { emptyProject } from '../project/parse.ts';
import type { Project, View } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { nodesOfType } from '../project/tree.ts';
import { claimId, type DraftView, withIds } from './draft.ts';
import { toolMaker } from './tool-maker.ts';
import { toolsOfView } from './view-tools.ts';

/** The edits that add a view with its tools: one opens it, and for each form one stores and one lists. */
export function addViewEdits(project: Project, draft: DraftView): { viewId: string; edits: Edit[] } {
  const ids = new Set(allIds(project));
  const id = claimId(`${draft.kind}-view`, ids);
  const view: View = { id, kind: draft.kind, title: draft.title, root: withIds(draft.root, ids) };

  const tools = toolMaker(project, view, ids);
  tools.add('show', { view: id, source: { type: 'examples', examples: [] } });
  const wiring = nodesOfType(view.root, 'Form').map(
    (form): Edit => ({ op: 'set', id: form.id, path: 'props.tool', value: tools.addForForm() }),
  );
  return { viewId: id, edits: [{ op: 'add', parent: 'views', value: view }, ...tools.edits(), ...wiring] };
}

/** The edits that remove a view, and the tools that nothing else uses. */
export function removeViewEdits(project: Project, view: View): Edit[] {
  return [...toolsOfView(project, view), view].map(({ id }) => ({ op: 'remove', id }));
}

/** A project of one view, named after it. */
export function projectFromDraft(draft: DraftView): Project {
  const project = emptyProject(draft.title);
  return applyEdits(project, addViewEdits(project, draft).edits);
}
