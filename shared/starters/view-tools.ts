import { withoutSlowPatterns } from '../form/slow-pattern.ts';
import { isObject } from '../json.ts';
import { isOutside } from '../project/outside.ts';
import type { Project, Tool, View, ViewDocument } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { slug } from '../text/names.ts';

/** The name that a view's tool gets until someone chooses another, such as `submit_contact_us`. */
export function toolNameFor(verb: string, view: Pick<View, 'title' | 'kind'>): string {
  return `${verb}_${slug(view.title, view.kind)}`;
}

/** The first tool that opens a view. */
export function openerOf(project: Project, viewId: string): Tool | undefined {
  return project.tools.find((tool) => tool.view === viewId);
}

/** A view with what its renderer needs from the project. */
export function documentOf(project: Project, view: View): ViewDocument {
  const refreshAfter = writersOfShown(project, view);
  const tool = openerOf(project, view.id)?.name;
  const paged = nodesOfType(view.root, 'Table').flatMap(({ props: { dataset } }) => {
    const query = dataset && queryToolOf(project, dataset);
    return query ? [[dataset, query.name]] : [];
  });
  return {
    view: withoutSlowPatterns(view),
    theme: project.theme,
    tool,
    ...(refreshAfter.length > 0 && { refreshAfter }),
    ...(paged.length > 0 && { queryTools: Object.fromEntries(paged) }),
  };
}

/** The first tool by which a view can query a dataset. */
export function queryToolOf({ tools }: Project, datasetId: string): Tool | undefined {
  return tools.find(
    ({ source, view, visibility }) =>
      source.type === 'dataset' &&
      source.dataset === datasetId &&
      !view &&
      (visibility?.includes('app') ?? true),
  );
}

function writersOfShown(project: Project, view: View): string[] {
  const used = directlyUsed(project, view);
  const shown = new Set(used.filter(listsRecords).map(collectionOf));
  return used.filter((tool) => shown.has(collectionOf(tool)) && !listsRecords(tool)).map(({ name }) => name);
}

function listsRecords({ source }: Tool): boolean {
  return source.type === 'collection' && source.operation === 'list';
}

function directlyUsed(project: Project, view: View): Tool[] {
  const called = new Set(calledTools(view.root));
  return project.tools.filter((tool) => tool.view === view.id || called.has(tool.name));
}

/** The names of the tools that a view, or any part of one, calls. */
export function calledTools(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(calledTools);
  if (!isObject(value)) return [];

  return Object.entries(value).flatMap(([key, child]) => {
    if (key === 'tool') return typeof child === 'string' ? [child] : [];
    return key === 'rows' || key === 'arguments' ? [] : calledTools(child);
  });
}

/** The tools that exist for this view alone: they open it, it calls them, or they share its records. */
export function toolsOfView(project: Project, view: View): Tool[] {
  const elsewhere = new Set(
    project.views.filter(({ id }) => id !== view.id).flatMap((other) => usedBy(project, other)),
  );
  return usedBy(project, view).filter((tool) => !elsewhere.has(tool) && !isOutside(tool.source));
}

/** The tools that open a view, that it calls, or that share its records. */
export function usedBy(project: Project, view: View): Tool[] {
  const direct = directlyUsed(project, view);
  const collections = new Set(direct.map(collectionOf).filter(Boolean));
  return project.tools.filter((tool) => direct.includes(tool) || collections.has(collectionOf(tool)));
}

/** The collection that a tool works on, if it has one. */
export function collectionOf({ source }: Tool): string | undefined {
  return source.type === 'collection' ? source.collection : undefined;
}
