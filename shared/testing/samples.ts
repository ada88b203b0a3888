import { InputError, type Issue } from '../project/input-error.ts';
import type { NodeOf, Project, PropsOf, View, ViewNode } from '../project/schema.ts';
import { projectFromDraft } from '../starters/add-view.ts';
import { formDraft } from '../starters/drafts.ts';

/** Its ids are form-view, page, form, field, field-2, show-tool, submit-tool and list-tool. */
export function contactProject(): Project {
  return projectFromDraft(
    formDraft('Contact us', [
      { name: 'email', label: 'Email', input: 'email', required: true },
      { name: 'topic', label: 'Topic', input: 'select', options: ['Sales', 'Support'] },
    ]),
  );
}

export function fieldNode(name: string, props: Partial<PropsOf<'Field'>> = {}): NodeOf<'Field'> {
  return { id: name, type: 'Field', props: { name, label: name, input: 'text', ...props } };
}

export function formNode(...children: ViewNode[]): NodeOf<'Form'> {
  return { id: 'form', type: 'Form', props: {}, children };
}

export function gridNode(id: string, ...children: ViewNode[]): NodeOf<'Grid'> {
  return { id, type: 'Grid', props: {}, children };
}

export function groupNode(name: string, ...children: ViewNode[]): NodeOf<'Group'> {
  return { id: name, type: 'Group', props: { name, label: name }, children };
}

export function rowsNode(
  name: string,
  props: Partial<PropsOf<'Rows'>>,
  ...children: ViewNode[]
): NodeOf<'Rows'> {
  return { id: name, type: 'Rows', props: { name, label: name, ...props }, children };
}

export function stepsNode(...children: ViewNode[]): NodeOf<'Steps'> {
  return { id: 'steps', type: 'Steps', props: {}, children };
}

export function stepNode(title: string, ...children: ViewNode[]): NodeOf<'Step'> {
  return { id: title, type: 'Step', props: { title }, children };
}

export function viewOf(...children: ViewNode[]): View {
  return {
    id: 'view',
    kind: 'form',
    title: 'Sample',
    root: { id: 'page', type: 'Page', props: {}, children },
  };
}

/** The issues that `run` is refused with. It fails the test if it is not refused. */
export function issuesOf(run: () => unknown): Issue[] {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
  throw new Error('Expected an InputError, but the input was accepted.');
}
