import { REPLACEABLE } from '../bindings/node-props.ts';
import { toChoices } from '../form/fields.ts';
import type { NodeOf, View, ViewNode } from './schema.ts';
import { allNodes, nodesOfType } from './tree.ts';

/** Something that is fine in the middle of editing, but must be mended before a view ships. */
export interface Problem {
  /** The node or view that it is about. */
  id: string;
  /** The prop to mend. */
  prop: string;
  message: string;
}

/** What keeps a view from being generated or exported. */
export function viewProblems(view: View): Problem[] {
  const widgets = allNodes(view.root).filter((node) => REPLACEABLE[node.type]);
  return [
    ...(view.title.trim() ? [] : [{ id: view.id, prop: 'title', message: 'The view needs a title.' }]),
    ...nodesOfType(view.root, 'Form').flatMap(formProblems),
    ...repeatedNames(widgets, 'widgets'),
  ];
}

function formProblems(form: NodeOf<'Form'>): Problem[] {
  const fields = nodesOfType(form, 'Field');
  if (fields.length === 0)
    return [{ id: form.id, prop: 'children', message: 'The form needs at least one field.' }];

  // Fields that show under different conditions may share a name.
  return [
    ...fields.flatMap(fieldProblems),
    ...repeatedNames(
      fields.filter(({ when }) => !when),
      'fields',
    ),
  ];
}

function fieldProblems({ id, props }: NodeOf<'Field'>): Problem[] {
  if (!props.label.trim())
    return [{ id, prop: 'label', message: `The field "${props.name}" needs a label.` }];
  if (props.input !== 'select') return [];

  const values = toChoices(props.options).map(({ value }) => String(value));
  const repeated = values.find((value, index) => values.indexOf(value) < index);
  if (values.length === 0)
    return [{ id, prop: 'options', message: `"${props.label}" needs at least one option.` }];
  if (repeated === undefined) return [];
  return [{ id, prop: 'options', message: `"${props.label}" has the option "${repeated}" twice.` }];
}

function repeatedNames(nodes: ViewNode[], noun: string): Problem[] {
  const seen = new Set<string>();
  return nodes.flatMap(({ id, props }) => {
    const name = 'name' in props ? props.name : undefined;
    if (name === undefined) return [];
    if (seen.has(name)) return [{ id, prop: 'name', message: `Two ${noun} are named "${name}".` }];
    seen.add(name);
    return [];
  });
}
