import type { Edit } from '../edits/edit.ts';
import { messageOf } from '../error-message.ts';
import { LIMITS } from '../limits.ts';
import { InputError, parseInput } from '../project/input-error.ts';
import { viewProblems } from '../project/problems.ts';
import { type Project, type Tool, type View, viewSchema } from '../project/schema.ts';
import { allIds, PROJECT_ID, viewIssues } from '../project/structure.ts';
import { mapNodes } from '../project/tree.ts';
import { claimId, type DraftView, withIds } from '../starters/draft.ts';
import { calledTools } from '../starters/view-tools.ts';
import { slug } from '../text/names.ts';
import { resolveTools } from '../tools/resolve.ts';
import { viewOfTool } from './view-of-tool.ts';

/** The tools that a model can call, and that nothing shows yet. */
function toolsWithoutViews({ tools, views }: Project): Tool[] {
  const called = new Set(views.flatMap(({ root }) => calledTools(root)));
  return tools.filter(
    (tool) =>
      !tool.hidden &&
      !hasView(tool) &&
      !called.has(tool.name) &&
      (tool.visibility?.includes('model') ?? true),
  );
}

/** The edits that give each of these tools a view. `notes` names any that got none, and says why. */
export function toolViewEdits(
  project: Project,
  toolIds: string[] = toolsWithoutViews(project).map(({ id }) => id),
): { viewIds: string[]; edits: Edit[]; notes: string[] } {
  const ids = new Set(allIds(project));
  const resolved = resolveTools(project);
  const views = new Map<string, View>();
  const notes: string[] = [];

  for (const id of new Set(toolIds)) {
    const at = project.tools.findIndex((tool) => tool.id === id);
    const [tool, full] = [project.tools[at], resolved[at]];
    try {
      if (!tool || !full) throw new Error('No tool has this id.');
      if (hasView(tool)) throw new Error('It has one already.');
      if (project.views.length + views.size >= LIMITS.views)
        throw new Error(`A project holds at most ${LIMITS.views} views.`);
      views.set(id, checked(withOwnIds(viewOfTool(tool, full, project.tools), tool, ids)));
      if (!full.visibility.includes('app'))
        notes.push(`${tool.name} got no form, because views may not call it.`);
    } catch (error) {
      notes.push(`${tool?.name ?? id} got no view. ${messageOf(error)}`);
    }
  }
  return { viewIds: [...views.values()].map(({ id }) => id), edits: editsFor(project, views), notes };
}

function hasView({ view, source }: Tool): boolean {
  return Boolean(view || (source.type === 'upstream' && source.ui));
}

/** Numbering each view's nodes apart keeps the search for a free id short. */
function withOwnIds({ root, ...draft }: DraftView, { name }: Tool, ids: Set<string>): View {
  const stem = slug(name, 'tool');
  const own = mapNodes(withIds(root, new Set()), (node) => ({
    ...node,
    id: claimId(`${stem}-${node.id}`, ids),
  }));
  return { id: claimId(`${stem}-view`, ids), ...draft, root: own };
}

/** One bad view would make the reducer refuse them all. */
function checked(view: View): View {
  parseInput(viewSchema, view);
  const issues = [
    ...viewIssues(view, ''),
    ...viewProblems(view).map(({ message }) => ({ path: '', message })),
  ];
  if (issues.length > 0) throw new InputError(issues);
  return view;
}

/** The reducer checks the whole project after each edit, so both lists are set at once. */
function editsFor(project: Project, views: Map<string, View>): Edit[] {
  if (views.size === 0) return [];
  const tools = project.tools.map((tool) =>
    views.has(tool.id) ? { ...tool, view: views.get(tool.id)?.id } : tool,
  );
  return [
    { op: 'set', id: PROJECT_ID, path: 'views', value: [...project.views, ...views.values()] },
    { op: 'set', id: PROJECT_ID, path: 'tools', value: tools },
  ];
}
