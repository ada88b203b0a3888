import { REPLACEABLE } from '../bindings/node-props.ts';
import { fieldIssues } from '../form/field-issues.ts';
import { inputsOf } from '../form/fields.ts';
import { datasetOf } from '../query/widget-data.ts';
import { calledTools, openerOf, queryToolOf } from '../starters/view-tools.ts';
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

export const NO_TOOLS = 'The project has no tools. Add a view first.';

/** What keeps a project from being served, each naming its view. */
export function projectProblems(project: Project): string[] {
  const { views, tools } = project;
  if (tools.length === 0) return [NO_TOOLS];

  const names = new Set(tools.map(({ name }) => name));
  return views.flatMap((view) => {
    const missing = calledTools(view.root).filter((name) => !names.has(name));
    const messages = [
      ...viewProblems(view).map(({ message }) => message),
      ...missing.map((name) => `It calls ${name}, but no tool has that name.`),
      ...new Set(datasetProblems(project, view).map(({ message }) => message)),
    ];
    return messages.map((message) => `View "${view.title || view.id}": ${message}`);
  });
}

/** The widgets and filters of a view that cannot get at their dataset. */
export function datasetProblems(project: Project, view: View): Problem[] {
  return allNodes(view.root).flatMap((node) => {
    const message = datasetProblem(project, view, node);
    return message ? { id: node.id, prop: 'dataset', message } : [];
  });
}

function datasetProblem(project: Project, view: View, node: ViewNode): string | undefined {
  const id = datasetOf(node);
  if (!id) return node.type === 'Filter' ? `The filter "${node.props.label}" needs a dataset.` : undefined;
  if (!project.datasets.some((dataset) => dataset.id === id))
    return `It shows the dataset "${id}", which is gone.`;
  if (!openerOf(project, view.id)) return 'It shows a dataset, so it needs a tool that opens it.';
  const lacksTool = node.type === 'Table' && !queryToolOf(project, id);
  return lacksTool ? `Its table needs a tool that queries "${id}" and is visible to views.` : undefined;
}

/** What keeps a view from being generated or exported. */
export function viewProblems(view: View): Problem[] {
  const widgets = allNodes(view.root).filter((node) => REPLACEABLE[node.type] || node.type === 'Filter');
  return [
    ...(view.title.trim() ? [] : [{ id: view.id, prop: 'title', message: 'The view needs a title.' }]),
    ...nodesOfType(view.root, 'Form').flatMap(formProblems),
    ...repeatedNames(widgets, 'widgets'),
  ];
}

function formProblems(form: NodeOf<'Form'>): Problem[] {
  const parts = allNodes(form).filter(({ type }) => type === 'Form' || type === 'Group' || type === 'Rows');
  return [
    ...nodesOfType(form, 'Field').flatMap(fieldProblems),
    ...parts.flatMap(partProblems),
    ...sendingProblems(form),
  ];
}

/** Of a form, a group or rows, each of which gives one object. */
function partProblems(part: ViewNode): Problem[] {
  const { id } = part;
  const inputs = inputsOf(part);
  const what =
    part.type === 'Group' || part.type === 'Rows' ? `"${part.props.label || part.props.name}"` : 'The form';
  // A tool with no inputs can still be run.
  if (inputs.length === 0 && !(part.type === 'Form' && part.props.showsResult))
    return [{ id, prop: 'children', message: `${what} needs at least one field.` }];
  if (part.type === 'Rows' && (part.props.min ?? 0) > (part.props.max ?? Infinity))
    return [{ id, prop: 'min', message: `${what} has a minimum above its maximum.` }];

  // Fields that show under different conditions may share a name.
  return repeatedNames(
    inputs.filter(({ conditions }) => conditions.length === 0).map(({ node }) => node),
    'fields',
  );
}

function sendingProblems(form: NodeOf<'Form'>): Problem[] {
  const { record, actions = [], arguments: extras = {} } = form.props;
  const taken = [...Object.keys(extras), ...(record ? ['id'] : [])];
  const clashes = inputsOf(form).filter(({ node }) => taken.includes(node.props.name));
  const asks = actions.some((action) => action.type === 'callTool' && action.confirm);

  return [
    ...clashes.map(({ node: { id, props } }) => ({
      id,
      prop: 'name',
      message: `The form already sends "${props.name}". Give this field another name.`,
    })),
    ...(asks
      ? [{ id: form.id, prop: 'actions', message: "A form's actions cannot ask first. Use a button." }]
      : []),
  ];
}

function fieldProblems({ id, props }: NodeOf<'Field'>): Problem[] {
  return fieldIssues(props).map((issue) => ({ id, ...issue }));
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
