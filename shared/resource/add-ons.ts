import type { PropsOf, ViewNode } from '../project/schema.ts';

/** Code that few uses of a component need. Each is a pack, named after what its file exports. */
export const ADD_ON_FILES = {
  RichField: 'client/view/form/rich-field.tsx',
  runActions: 'client/view/actions/run-actions.ts',
};

export type AddOn = keyof typeof ADD_ON_FILES;

/** Whether a field is more than a box to type in, or a select with options of its own. */
export function isRichField({ input, tool }: PropsOf<'Field'>): boolean {
  return input === 'select' ? Boolean(tool) : !/^(text|textarea|email|url|tel|number|integer)$/.test(input);
}

/** The add-ons that a node needs. */
export function addOnsOf(node: ViewNode): AddOn[] {
  if (node.type === 'Field' && isRichField(node.props)) return ['RichField'];
  return node.type === 'Form' && node.props.actions?.length ? ['runActions'] : [];
}
