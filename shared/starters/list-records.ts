import { formatPath, getAt } from '../bindings/path.ts';
import { catalog } from '../catalog/catalog.ts';
import type { Edit } from '../edits/edit.ts';
import { toText } from '../json.ts';
import { statePathOf } from '../project/names.ts';
import type { NodeOf, Tool, View, ViewNode } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';

/**
 * Once a view has both a form that stores records and a repeating list that is still as it was
 * inserted, these edits show the one in the other. A tool with data of its own is left alone.
 */
export function listRecordsEdits(view: View, added: ViewNode, tools: Tool[]): Edit[] {
  const opener = tools.find((tool) => tool.view === view.id);
  if (opener?.source.type !== 'examples' || opener.source.examples.length > 0) return [];

  const repeats = nodesOfType(view.root, 'Repeat');
  const [list] = (added.type === 'Form' ? repeats : nodesOfType(added, 'Repeat')).filter(isUnbound);
  if (!list) return [];

  // A form inside a list is drawn for each entry, so it could never add the first one.
  const inner = repeats.flatMap((repeat) => nodesOfType(repeat, 'Form'));
  for (const form of nodesOfType(view.root, 'Form').filter((each) => !inner.includes(each))) {
    const source = tools.find(({ name }) => name === form.props.tool)?.source;
    if (source?.type !== 'collection' || source.operation !== 'add') continue;
    return [
      { op: 'set', id: opener.id, path: 'source', value: { ...source, operation: 'list' } },
      ...bindEdits(list, firstKeyOf(form)),
    ];
  }
  return [];
}

/** Where the form's first answer is in a record. A group's answers are under the group's name. */
function firstKeyOf(form: NodeOf<'Form'>): string {
  const [field] = nodesOfType(form, 'Field');
  return String((field && statePathOf(form, field.id)?.[2]) ?? 'id');
}

function isUnbound({ props }: NodeOf<'Repeat'>): boolean {
  return toText(props.items) === toText(catalog.Repeat.defaults.items);
}

function bindEdits(list: NodeOf<'Repeat'>, key: string): Edit[] {
  const starterText = getAt(catalog.Repeat.starter, [0, 'props', 'text']);
  const starters = nodesOfType(list, 'Text').filter(({ props }) => props.text === starterText);
  const value = `{{${formatPath(['item', key])}}}`;
  return [
    { op: 'set', id: list.id, path: 'props.items', value: '{{data.records}}' },
    ...starters.map(({ id }): Edit => ({ op: 'set', id, path: 'props.text', value })),
  ];
}
