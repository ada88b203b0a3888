import type { Edit } from '../edits/edit.ts';
import type { Project, Tool, View } from '../project/schema.ts';
import { uniqueName } from '../text/names.ts';
import { claimId } from './draft.ts';
import { collectionOf, toolNameFor } from './view-tools.ts';

/** Makes tools for a view, with free ids and names. `edits` adds all that were made. */
export interface ToolMaker {
  add(verb: string, rest: Omit<Tool, 'id' | 'name'>): string;
  /** One tool that stores a form's submissions and one that lists them. Gives the name of the first. */
  addForForm(): string;
  /** The project's tools, and those that were made. */
  all(): Tool[];
  edits(): Edit[];
}

/** `ids` holds those in use, and gains those that are taken. */
export function toolMaker(project: Project, view: Pick<View, 'title' | 'kind'>, ids: Set<string>): ToolMaker {
  const made: Tool[] = [];
  const all = () => [...project.tools, ...made];

  function add(verb: string, rest: Omit<Tool, 'id' | 'name'>) {
    const name = uniqueName(toolNameFor(verb, view), new Set(all().map((tool) => tool.name)));
    made.push({ id: claimId(`${verb}-tool`, ids), name, ...rest });
    return name;
  }

  function addForForm() {
    const collection = uniqueName('submissions', new Set(all().flatMap((tool) => collectionOf(tool) ?? [])));
    const submit = add('submit', {
      visibility: ['app'],
      source: { type: 'collection', collection, operation: 'add' },
    });
    add('list', { source: { type: 'collection', collection, operation: 'list' } });
    return submit;
  }

  return { add, addForForm, all, edits: () => made.map((value) => ({ op: 'add', parent: 'tools', value })) };
}
