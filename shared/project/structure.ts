import { placementError } from '../catalog/placement.ts';
import { LIMITS } from '../limits.ts';
import type { Issue } from './input-error.ts';
import type { ComponentType, Project, View, ViewNode } from './schema.ts';
import { allNodes } from './tree.ts';

/** The project's lists. Their names, and `project`, are the ids that edits address them by. */
export const LISTS = ['views', 'tools', 'datasets', 'connections', 'resources', 'prompts'] as const;
export const PROJECT_ID = 'project';

export type ListName = (typeof LISTS)[number];

/** Every id in use, repeats included. */
export function allIds(project: Project): string[] {
  const entries = LISTS.flatMap((list) => project[list].map(({ id }) => id));
  const nodes = project.views.flatMap((view) => allNodes(view.root).map(({ id }) => id));
  return [PROJECT_ID, ...LISTS, ...entries, ...nodes];
}

/** The rules that span several values, which a schema cannot state. */
export function structureIssues(project: Project): Issue[] {
  const viewIds = new Set(project.views.map(({ id }) => id));

  return [
    ...repeats(allIds(project), '', 'id'),
    ...repeats(
      project.tools.map(({ name }) => name),
      'tools',
      'name',
    ),
    ...repeats(
      project.prompts.map(({ name }) => name),
      'prompts',
      'name',
    ),
    ...repeats(
      project.resources.map(({ uri }) => uri),
      'resources',
      'URI',
    ),
    ...project.views.flatMap((view, index) => viewIssues(view, `views[${index}]`)),
    ...project.tools.flatMap(({ view }, index) =>
      view && !viewIds.has(view)
        ? [{ path: `tools[${index}].view`, message: `No view has the id "${view}"` }]
        : [],
    ),
    ...project.tools.flatMap(({ source }, index) =>
      source.type === 'dataset' && !project.datasets.some(({ id }) => id === source.dataset)
        ? [{ path: `tools[${index}].source.dataset`, message: `No dataset has the id "${source.dataset}"` }]
        : [],
    ),
    ...project.tools.flatMap(({ source }, index) =>
      'connection' in source &&
      !project.connections.some(
        ({ id, type }) => id === source.connection && (type === 'api') === (source.type === 'http'),
      )
        ? [
            {
              path: `tools[${index}].source.connection`,
              message: `No ${source.type === 'http' ? 'API' : 'server'} has the id "${source.connection}"`,
            },
          ]
        : [],
    ),
  ];
}

/** Components in places where the catalog does not allow them, or too many of them. */
export function viewIssues(view: View, path: string): Issue[] {
  if (allNodes(view.root).length > LIMITS.nodesPerView) {
    return [{ path, message: `A view holds at most ${LIMITS.nodesPerView} components` }];
  }
  return misplaced(view.root, [], `${path}.root`);
}

function misplaced(node: ViewNode, ancestors: ComponentType[], path: string): Issue[] {
  const message = placementError(node.type, ancestors);
  if (message) return [{ path, message }];

  const above = [...ancestors, node.type];
  return (node.children ?? []).flatMap((child, index) =>
    misplaced(child, above, `${path}.children[${index}]`),
  );
}

function repeats(values: string[], path: string, noun: string): Issue[] {
  const seen = new Set<string>();
  const repeated = values.filter((value) => seen.has(value) || !seen.add(value));
  return [...new Set(repeated)].map((value) => ({
    path,
    message: `The ${noun} "${value}" is already in use`,
  }));
}
