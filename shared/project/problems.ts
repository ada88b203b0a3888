import { REPLACEABLE } from '../bindings/node-props.ts';
import { toChoices } from '../form/fields.ts';
import { calledTools } from '../starters/view-tools.ts';
import type { NodeOf, Project, View, ViewNode } from './schema.ts';
import { allNodes, nodesOfType } from './tree.ts';

/** Something that is fine in the middle of editing, but must be mended before a view ships. */
export interface Problem {
  /** The node or view that it is about. */
  id: string;
  /** The prop to mend. */
  prop: string;
  message: string;
}

/** What keeps a project from being exported or served, each naming its view. */
export function projectProblems({ views, tools }: Project): string[] {
  if (tools.length === 0) return ['The project has no tools. Add a view first.'];

  const names = new Set(tools.map(({ name }) => name));
  return views.flatMap((view) => {
    const missing = calledTools(view.root).filter((name) => !names.has(name));
    const messages = [
      ...viewProblems(view).map(({ message }) => message),
      ...missing.map((name) => `It calls ${name}, but no tool has that name.`),
    ];
    return messages.map((message) => `View "${view.title || view.id}": ${message}`);
  });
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
