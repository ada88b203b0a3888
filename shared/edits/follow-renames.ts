import { renamePaths } from '../bindings/rename-paths.ts';
import { BINDING } from '../bindings/resolve.ts';
import { toolName } from '../catalog/prop-types.ts';
import { renameInScript } from '../connections/script-calls.ts';
import { isObject } from '../json.ts';
import { InputError } from '../project/input-error.ts';
import { namesBeside, statePathOf } from '../project/names.ts';
import { UNTITLED } from '../project/parse.ts';
import type { Project, View } from '../project/schema.ts';
import { shareUnchanged } from '../share-unchanged.ts';
import { toolNameFor, toolsOfView } from '../starters/view-tools.ts';
import { isNumbered, uniqueName } from '../text/names.ts';
import type { SetEdit } from './edit.ts';

const UNWRITABLE = 'A condition or a binding reads this name, so it cannot hold a double quote or a brace';

/** After a field, group or form is renamed, points the view's conditions and bindings at its new name. */
export function followValueRename(before: Project, after: Project, { id, path }: SetEdit): Project {
  if (path !== 'props.name') return after;

  const views = after.views.map((view, index) => {
    const old = before.views[index]?.root;
    const [from, to] = [old && statePathOf(old, id), statePathOf(view.root, id)];
    // While another field has the old name too, what reads that name may mean the other.
    if (!from || !to || namesBeside(view.root, id).has(String(from.at(-1)))) return view;
    const renamed = renamePaths(view, from, to);
    if (renamed !== view && /["{}]/.test(to.join()))
      throw new InputError([{ path: '', message: UNWRITABLE }]);
    return renamed;
  });
  return { ...after, views };
}

/** Names a project after its first view, unless someone has given it another name. */
export function followFirstView(before: Project, after: Project): Project {
  const [from, to] = [nameFromView(before), nameFromView(after)];
  return from !== to && [from, UNTITLED].includes(after.name) ? { ...after, name: to } : after;
}

function nameFromView({ views }: Project): string {
  return views[0]?.title.replace(BINDING, '').replace(/^[\s,:]+|[\s,:]+$/g, '') || UNTITLED;
}

/**
 * Keeps names in step after a `set`: tools follow their view's title until the names are fixed,
 * and callers follow their tool.
 */
export function followRenames(before: Project, after: Project): Project {
  const project = after.views.reduce((current, view) => {
    const old = before.views.find(({ id }) => id === view.id);
    const follows = !after.fixedNames && old && old.title !== view.title;
    return follows ? followTitle(current, view, old.title) : current;
  }, after);
  if (project.tools === before.tools) return project;

  const oldNames = new Map(before.tools.map(({ id, name }) => [id, name]));
  const renames = new Map<unknown, string>();
  for (const { id, name } of project.tools) {
    if (oldNames.has(id) && oldNames.get(id) !== name) renames.set(oldNames.get(id), name);
  }
  if (renames.size === 0) return project;

  const tools = project.tools.map(({ source, ...tool }) => ({
    ...tool,
    source: source.type === 'script' ? { ...source, code: renameInScript(source.code, renames) } : source,
  }));
  return {
    ...project,
    tools: shareUnchanged(project.tools, tools),
    views: shareUnchanged(project.views, renameCalls(project.views, renames)),
  };
}

/** Renames only the tools that still bear the name made from the old title. */
function followTitle(project: Project, view: View, oldTitle: string): Project {
  const own = toolsOfView(project, view);
  const taken = new Set(project.tools.map(({ name }) => name));

  const tools = project.tools.map((tool) => {
    const verb = tool.name.split('_')[0] ?? '';
    if (!own.includes(tool) || !isNumbered(tool.name, toolNameFor(verb, { ...view, title: oldTitle })))
      return tool;

    const others = new Set([...taken].filter((name) => name !== tool.name));
    const name = uniqueName(toolNameFor(verb, view), others);
    if (!toolName.safeParse(name).success) return tool;

    taken.add(name);
    return { ...tool, name };
  });
  return { ...project, tools };
}

/** Rewrites every `tool` key, which is how props and actions name what they call. Rows are data. */
export function renameCalls<T>(value: T, renames: ReadonlyMap<unknown, string>): T;
export function renameCalls(value: unknown, renames: ReadonlyMap<unknown, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => renameCalls(item, renames));
  if (!isObject(value)) return value;

  const entries = Object.entries(value).map(([key, child]) => {
    if (key === 'tool') return [key, renames.get(child) ?? child];
    return [key, key === 'rows' || key === 'arguments' ? child : renameCalls(child, renames)];
  });
  return Object.fromEntries(entries);
}
