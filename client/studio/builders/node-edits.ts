import { bindingsIn } from '#shared/bindings/resolve.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { nameOf, namesBeside } from '#shared/project/names.ts';
import type { View, ViewNode } from '#shared/project/schema.ts';
import { isNumbered, slug, uniqueName } from '#shared/text/names.ts';
import { setProp } from './builder.ts';

/** Sets a text prop. A name that was made from it follows, until someone chooses another or records rely on it. */
export function captionEdits(view: View, node: ViewNode, prop: string, caption: string): Edit[] {
  const nameFor = (text: string) => slug(text, node.type.toLowerCase());
  const name = node.type !== 'Form' && (prop === 'label' || prop === 'title') && nameOf(node);
  const edits = [setProp(node.id, prop, caption)];
  const isMade = name && isNumbered(name, nameFor(Reflect.get(node.props, prop) ?? ''));
  if (!isMade || bindingsIn(view).some((path) => path[0] === 'item' && path[1] === name)) return edits;

  return [...edits, setProp(node.id, 'name', uniqueName(nameFor(caption), namesBeside(view.root, node.id)))];
}
