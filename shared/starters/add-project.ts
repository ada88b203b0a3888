import type { Edit } from '../edits/edit.ts';
import { renameCalls } from '../edits/follow-renames.ts';
import { isObject } from '../json.ts';
import type { Project, Tool, View } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { allNodes, mapNodes } from '../project/tree.ts';
import { uniqueName } from '../text/names.ts';
import { collectionsOf } from './add-collection.ts';

/**
 * The edits that add another project's views and tools. Ids, tool names and collections that are
 * taken get a number, and all that refers to them follows. `viewId` is that of its first view.
 */
export function addProjectEdits(project: Project, added: Project): { viewId?: string; edits: Edit[] } {
  const idsOf = ({ views, tools }: Project) =>
    [...views, ...views.flatMap(({ root }) => allNodes(root)), ...tools].map(({ id }) => id);
  const namesOf = ({ tools }: Project) => tools.map(({ name }) => name);

  const ids = freeNames(idsOf(added), allIds(project), '-');
  const names = freeNames(namesOf(added), namesOf(project), '_');
  const collections = freeNames(collectionsOf(added), collectionsOf(project), '_');

  const views = added.views.map((view) => renameCalls(withNewIds(view, ids), names));
  const tools = added.tools.map(
    ({ source, ...tool }): Tool => ({
      ...tool,
      id: renamed(tool.id, ids),
      name: renamed(tool.name, names),
      ...(tool.view && { view: renamed(tool.view, ids) }),
      source:
        source.type === 'collection'
          ? { ...source, collection: renamed(source.collection, collections) }
          : source,
    }),
  );

  const addTo = (parent: string, values: unknown[]) =>
    values.map((value): Edit => ({ op: 'add', parent, value }));
  return { viewId: views[0]?.id, edits: [...addTo('views', views), ...addTo('tools', tools)] };
}

type Renames = ReadonlyMap<string, string>;

/** A free name for each wanted one that is taken. */
function freeNames(wanted: string[], inUse: Iterable<string>, separator: string): Renames {
  const used = new Set(inUse);
  const taken = new Set([...used, ...wanted]);
  const renames = new Map<string, string>();

  for (const name of wanted.filter((each) => used.has(each))) {
    const free = uniqueName(name.replace(/[-_]\d+$/, ''), taken, separator);
    taken.add(free);
    renames.set(name, free);
  }
  return renames;
}

function renamed(name: string, renames: Renames): string {
  return renames.get(name) ?? name;
}

function withNewIds(view: View, ids: Renames): View {
  const root = mapNodes(view.root, (node) => ({ ...node, id: renamed(node.id, ids) }));
  return JSON.parse(JSON.stringify({ ...view, id: renamed(view.id, ids), root }), (_key, value: unknown) =>
    isObject(value) && value.type === 'goTo' && typeof value.target === 'string'
      ? { ...value, target: renamed(value.target, ids) }
      : value,
  );
}
