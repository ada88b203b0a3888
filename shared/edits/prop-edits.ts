import { bindingsIn } from '../bindings/resolve.ts';
import { type InputKind, kindTakes } from '../catalog/forms.ts';
import { nameOf, namesBeside } from '../project/names.ts';
import type { NodeOf, View, ViewNode } from '../project/schema.ts';
import { isNumbered, slug, uniqueName } from '../text/names.ts';
import type { Edit } from './edit.ts';

/** Within each of these, a default and the limits mean the same. */
const FAMILIES: InputKind[][] = [
  ['text', 'textarea', 'email', 'url', 'tel', 'password'],
  ['number', 'integer', 'slider'],
  ['select', 'radio'],
  ['checkbox', 'switch'],
];

/** One edit for each prop that would differ. Undefined removes a prop. */
export function propEdits({ id, props }: ViewNode, changes: object): Edit[] {
  return Object.entries(changes)
    .filter(([prop, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(props, prop)))
    .map(([prop, value]) => ({
      op: 'set',
      id,
      path: `props.${prop}`,
      ...(value !== undefined && { value }),
    }));
}

/** Sets a label or title. A name that was made from it follows, unless records that the view shows rely on it. */
export function captionEdits(view: View, node: ViewNode, prop: string, caption: string): Edit[] {
  const made = (text: string) => slug(text, node.type.toLowerCase());
  const name = node.type !== 'Form' && (prop === 'label' || prop === 'title') && nameOf(node);
  const isMade = name && isNumbered(name, made(Reflect.get(node.props, prop) ?? ''));
  const follows = isMade && !bindingsIn(view).some(([root, key]) => root === 'item' && key === name);
  return propEdits(node, {
    [prop]: caption,
    ...(follows && { name: uniqueName(made(caption), namesBeside(view.root, node.id)) }),
  });
}

/** Whether two kinds of input give the same sort of answer. */
export function areKin(one: InputKind, other: InputKind): boolean {
  return one === other || FAMILIES.some((kinds) => kinds.includes(one) && kinds.includes(other));
}

/** The props that a field loses with its kind: those that the new kind lacks, or would read otherwise. */
export function staleProps({ props }: NodeOf<'Field'>, input: InputKind): Record<string, undefined> {
  const isKin = areKin(input, props.input);
  const isStale = (prop: string) =>
    !kindTakes(input, prop) || (!isKin && /^(?:default|min|max|step)$/.test(prop));
  return Object.fromEntries(
    Object.keys(props)
      .filter(isStale)
      .map((prop) => [prop, undefined]),
  );
}
