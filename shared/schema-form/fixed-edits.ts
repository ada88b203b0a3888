import { applyEdits } from '../edits/apply.ts';
import type { Edit } from '../edits/edit.ts';
import { type JsonObject, toText } from '../json.ts';
import type { Project, Tool, ViewNode } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { withIds } from '../starters/draft.ts';
import { resolveTools } from '../tools/resolve.ts';
import { viewOfTool } from './view-of-tool.ts';

/**
 * The edits that set a tool's fixed arguments. Its generated forms lose the inputs that would now be
 * ignored, and get back those that are open again.
 */
export function fixedEdits(project: Project, tool: Tool, fixed: JsonObject | undefined): Edit[] {
  const setting: Edit = { op: 'set', id: tool.id, path: 'fixed', value: fixed };
  const forms = project.views
    .flatMap(({ root }) => nodesOfType(root, 'Form'))
    .filter(({ props }) => props.tool === tool.name && props.showsResult);
  if (forms.length === 0) return [setting];

  const closed = Object.keys(fixed ?? {});
  const opened = Object.keys(tool.fixed ?? {}).filter((name) => !closed.includes(name));
  const fresh = opened.length > 0 ? freshForm(applyEdits(project, [setting]), tool.id) : undefined;
  const ids = new Set(allIds(project));

  return [
    setting,
    ...forms.flatMap((form): Edit[] => {
      const lacking = opened.filter((name) => inputsNamed(form, [name]).length === 0);
      const removed = inputsNamed(
        form,
        closed.filter((name) => !picksVariant(form, name)),
      );
      const added = fresh ? inputsNamed(fresh, lacking) : [];
      return [
        ...removed.map(({ id }): Edit => ({ op: 'remove', id })),
        ...added.map((node): Edit => ({ op: 'add', parent: form.id, value: withIds(node, ids) })),
      ];
    }),
  ];
}

function freshForm(project: Project, toolId: string): ViewNode | undefined {
  const at = project.tools.findIndex(({ id }) => id === toolId);
  const [tool, resolved] = [project.tools[at], resolveTools(project)[at]];
  if (!tool || !resolved) return undefined;
  return nodesOfType(withIds(viewOfTool(tool, resolved, project.tools).root, new Set()), 'Form')[0];
}

/** What is inside a group or rows is a part of one argument, whatever its name. */
function inputsNamed({ children = [] }: ViewNode, names: string[]): ViewNode[] {
  return children.flatMap((node) => {
    if (node.type !== 'Field' && node.type !== 'Group' && node.type !== 'Rows')
      return inputsNamed(node, names);
    return names.includes(node.props.name) ? [node] : [];
  });
}

/** Without its picker, no variant's inputs could be reached. */
function picksVariant(form: ViewNode, name: string): boolean {
  return allNodes(form).some(({ when }) =>
    toText(when)
      .split(/[^\w$-]+/)
      .includes(name),
  );
}
