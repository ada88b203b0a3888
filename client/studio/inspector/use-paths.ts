import { type FoundPath, listPaths } from '#shared/bindings/list-paths.ts';
import { formatPath, getAt } from '#shared/bindings/path.ts';
import { parseBinding } from '#shared/bindings/resolve.ts';
import { asObject, toText } from '#shared/json.ts';
import { statePathOf } from '#shared/project/names.ts';
import type { Project, View } from '#shared/project/schema.ts';
import { allNodes, nodesOfType } from '#shared/project/tree.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useEditor } from '../state/studio.ts';

/** What the selected node can read: what is there now, and what may be there later. */
export function usePaths(): FoundPath[] {
  const scope = useCanvas((canvas) => canvas.scope) ?? {};
  const { project, view } = useEditor((editor) => editor.shown);

  const present = listPaths(scope);
  const known = new Set(present.map(({ path }) => path));
  const later = [...new Set(declaredPaths(project, view))].filter((path) => !known.has(path));
  return [...present, ...later.map((path) => ({ path, value: getAt(scope, parseBinding(path) ?? []) }))];
}

/** A value on one line. */
export function glimpse(value: unknown): string {
  if (Array.isArray(value)) return `List of ${value.length}`;
  return value === undefined ? 'No value yet' : toText(value).slice(0, 120) || 'Empty';
}

function declaredPaths(project: Project, view: View): string[] {
  const openers = resolveTools(project).filter(({ opens }) => opens === view);
  const inputs = openers.flatMap(({ inputSchema }) => Object.keys(asObject(inputSchema.properties)));
  const fields = nodesOfType(view.root, 'Field').map(({ id }) => statePathOf(view.root, id) ?? []);
  const kept = allNodes(view.root)
    .flatMap(({ props }) => ('actions' in props && props.actions) || [])
    .flatMap((action) =>
      action.type === 'setState' ? action.path : (action.type === 'callTool' && action.into) || [],
    );

  return [...inputs.map((name) => formatPath(['input', name])), ...fields.map(formatPath), ...kept];
}
