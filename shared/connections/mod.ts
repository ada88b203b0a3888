import { type Edit, refuse } from '../edits/edit.ts';
import { asObject, type JsonObject } from '../json.ts';
import type { Project, Tool } from '../project/schema.ts';
import { fixedEdits } from '../schema-form/fixed-edits.ts';
import { removeViewEdits } from '../starters/add-view.ts';
import { resolveTools } from '../tools/resolve.ts';
import { mayWrite } from '../tools/tool-use.ts';

/** One change to the tools whose names match `tool`, in which `*` and `?` are wildcards. */
export type Mod = { tool: string } & (
  | { op: 'hide' | 'elicit' }
  | { op: 'rename'; name: string }
  | { op: 'describe'; description: string }
  | { op: 'fix'; arguments: JsonObject }
  | { op: 'pick'; fields: string[] }
);

/** The edits of one change. Throws an `InputError` if it matches no tool or no input, since that is a typo. */
export function modEdits(project: Project, mod: Mod): Edit[] {
  const tools = toolsNamed(project, mod.tool);
  const setting = (path: string, value: unknown) =>
    tools.map(({ id }): Edit => ({ op: 'set', id, path, value }));

  switch (mod.op) {
    case 'hide':
      return setting('hidden', true);
    case 'elicit':
      return setting('elicit', true);
    case 'rename':
      return setting('name', mod.name);
    case 'describe':
      return setting('description', mod.description);
    case 'pick':
      return setting('pick', mod.fields);
    case 'fix':
      return fixEdits(project, tools, mod.arguments);
  }
}

/** The edits that remove every tool that may write, with the views that only those open. */
export function readOnlyEdits(project: Project): Edit[] {
  const readers = new Set(
    resolveTools(project)
      .filter((tool) => tool.annotations.readOnlyHint)
      .map(({ id }) => id),
  );
  return removeToolEdits(
    project,
    project.tools.filter((tool) => mayWrite(tool) || !readers.has(tool.id)),
  );
}

/** The edits that remove some tools, with the views that nothing else opens. */
export function removeToolEdits(project: Project, tools: Tool[]): Edit[] {
  const isOpened = (id: string, among: Tool[]) => among.some(({ view }) => view === id);
  const others = project.tools.filter((tool) => !tools.includes(tool));
  const views = project.views.filter(({ id }) => isOpened(id, tools) && !isOpened(id, others));
  const ids = [...tools, ...views.flatMap((view) => removeViewEdits(project, view))].flatMap((each) =>
    'id' in each ? each.id : [],
  );
  return [...new Set(ids)].map((id) => ({ op: 'remove', id }));
}

/** The schema of one of a tool's inputs, fixed or not. */
export function inputOf(project: Project, { id }: Tool, name: string): JsonObject | undefined {
  const own = project.tools.find((tool) => tool.id === id)?.inputSchema;
  const { properties } = asObject(own ?? resolveTools(project).find((tool) => tool.id === id)?.inputSchema);
  return Object.hasOwn(asObject(properties), name) ? asObject(asObject(properties)[name]) : undefined;
}

/** The tools whose names match a pattern. Throws an `InputError` if there are none. */
export function toolsNamed({ tools }: Project, pattern: string): Tool[] {
  const source = pattern
    .replace(/[^\w*?-]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const found = tools.filter(({ name }) => new RegExp(`^${source}$`).test(name));
  const names = tools
    .slice(0, 30)
    .map(({ name }) => name)
    .join(', ');
  return found.length > 0
    ? found
    : refuse(
        `No tool matches "${pattern}". There are: ${names || 'none'}${tools.length > 30 ? ' and more' : ''}`,
      );
}

function fixEdits(project: Project, tools: Tool[], values: JsonObject): Edit[] {
  const stray = Object.keys(values).find((name) => !tools.some((tool) => inputOf(project, tool, name)));
  if (stray !== undefined)
    refuse(
      `${tools.length === 1 ? `${tools[0]?.name} has no` : 'None of these tools has an'} input "${stray}"`,
    );

  return tools.flatMap((tool) => {
    const own = Object.entries(values).filter(([name]) => inputOf(project, tool, name));
    return own.length > 0 ? fixedEdits(project, tool, { ...tool.fixed, ...Object.fromEntries(own) }) : [];
  });
}
