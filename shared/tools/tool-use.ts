import { isOutside } from '../project/outside.ts';
import type { Project, Resource, Source, Tool, View, ViewNode } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { calledTools } from '../starters/view-tools.ts';

/** The views that call a tool from a form, a button or a list. */
export function callersOf({ views }: Project, { name }: Tool): View[] {
  return views.filter(({ root }) => calledTools(root).includes(name));
}

/** Whether a call changes records, whatever its annotations claim. */
export function changesRecords(source: Source): boolean {
  return source.type === 'collection' && source.operation !== 'list';
}

/** The components of a view that show a resource. */
export function readersOf({ root }: View, { uri }: Resource): ViewNode[] {
  return nodesOfType(root, 'Resource').filter(({ props }) => props.uri === uri);
}

/** What would break without a tool, a sentence for each view. */
export function toolUses(project: Project, tool: Tool): string[] {
  const shared = project.tools.some((other) => other.id !== tool.id && other.view === tool.view);
  const opened = shared ? [] : project.views.filter(({ id }) => id === tool.view);
  return [
    ...callersOf(project, tool).map(({ title }) => `"${title}" calls it.`),
    ...opened.map(({ title }) => `No other tool opens "${title}".`),
  ];
}

/** The same for a resource. */
export function resourceUses({ views }: Project, resource: Resource): string[] {
  return views
    .filter((view) => readersOf(view, resource).length > 0)
    .map(({ title }) => `"${title}" shows it.`);
}

/** Whether a call may change something, so that only a person or a model should make it. */
export function mayWrite({ source, annotations }: Tool): boolean {
  if (!isOutside(source)) return changesRecords(source);
  return !(
    annotations?.readOnlyHint ??
    (source.type === 'http' && /^(GET|HEAD|OPTIONS)$/.test(source.method))
  );
}
