import { applyEdits } from '../edits/apply.ts';
import type { Edit } from '../edits/edit.ts';
import { emptyProject } from '../project/parse.ts';
import type { Project, Tool, View } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { nodesOfType } from '../project/tree.ts';
import { uniqueName } from '../text/names.ts';
import { claimId, type DraftView, withIds } from './draft.ts';
import { collectionOf, toolNameFor, toolsOfView } from './view-tools.ts';

/** The edits that add a view with its tools: one opens it, and for each form one stores and one lists. */
export function addViewEdits(project: Project, draft: DraftView): { viewId: string; edits: Edit[] } {
  const ids = new Set(allIds(project));
  const id = claimId(`${draft.kind}-view`, ids);
  const view: View = { id, kind: draft.kind, title: draft.title, root: withIds(draft.root, ids) };

  const tools: Tool[] = [];
  const addTool = (verb: string, rest: Omit<Tool, 'id' | 'name'>) => {
    const names = new Set([...project.tools, ...tools].map(({ name }) => name));
    const name = uniqueName(toolNameFor(verb, view), names);
    tools.push({ id: claimId(`${verb}-tool`, ids), name, ...rest });
    return name;
  };
  addTool('show', { view: id, source: { type: 'examples', examples: [] } });

  const wiring = nodesOfType(view.root, 'Form').map((form): Edit => {
    const collection = uniqueName(
      'submissions',
      new Set([...project.tools, ...tools].flatMap((tool) => collectionOf(tool) ?? [])),
    );
    const submit = addTool('submit', {
      visibility: ['app'],
      source: { type: 'collection', collection, operation: 'add' },
    });
    addTool('list', { source: { type: 'collection', collection, operation: 'list' } });
    return { op: 'set', id: form.id, path: 'props.tool', value: submit };
  });

  const additions = tools.map((value): Edit => ({ op: 'add', parent: 'tools', value }));
  return { viewId: id, edits: [{ op: 'add', parent: 'views', value: view }, ...additions, ...wiring] };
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
