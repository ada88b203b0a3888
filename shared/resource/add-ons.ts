import type { ComponentType, PropsOf, ViewNode } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';

/** Code that few uses of a component need. Each is a pack, named after what its file exports. */
export const ADD_ON_FILES = {
  RichField: 'client/view/form/rich-field.tsx',
  ExactForm: 'client/view/form/exact-form.tsx',
  DisplayButtons: 'client/view/parts/display-buttons.tsx',
  runActions: 'client/view/actions/run-actions.ts',
};

export type AddOn = keyof typeof ADD_ON_FILES;

/** The large components that a result may be drawn with. */
export const RESULT_PARTS = ['Table', 'Chart', 'Markdown'] as const;

/** Whether a field is more than a box to type in, or a select with options of its own. */
export function isRichField({ input, tool }: PropsOf<'Field'>): boolean {
  return input === 'select' ? Boolean(tool) : !/^(text|textarea|email|url|tel|number|integer)$/.test(input);
}

const EXACT_PROP = /^(confirm|showsResult|nullable|sendAs|sendEmpty|json|exclusive|zoned|optional|unique)$/;

/** Whether a node is a form that asks first, shows its result, or sends more than what is typed. */
export function isExactForm(node: ViewNode): boolean {
  const isExact = ({ type, props }: ViewNode) =>
    Object.entries(props).some(
      ([prop, value]) => value && (EXACT_PROP.test(prop) || (prop === 'default' && type !== 'Field')),
    );
  return node.type === 'Form' && allNodes(node).some(isExact);
}

/** The add-ons that a node needs, and the other components that it draws with. */
export function addOnsOf(node: ViewNode): (AddOn | ComponentType)[] {
  if (node.type === 'Result') return RESULT_PARTS.filter((part) => !node.props.without?.includes(part));
  if (node.type === 'Field' && isRichField(node.props)) return ['RichField'];
  const acts = node.type === 'Form' && node.props.actions?.length;
  return [...(acts ? ['runActions' as const] : []), ...(isExactForm(node) ? ['ExactForm' as const] : [])];
}
