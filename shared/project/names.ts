import type { Path } from '../bindings/path.ts';
import { catalog } from '../catalog/catalog.ts';
import { formName } from '../form/fields.ts';
import type { ViewNode } from './schema.ts';
import { allNodes, trailTo } from './tree.ts';

/** The key that a node's value or data goes by, if it has one. */
export function nameOf(node: ViewNode): string | undefined {
  if (node.type === 'Form') return formName(node);
  return 'name' in node.props ? node.props.name : undefined;
}

/** The names that this node's own must differ from: those of its form or group, or else of the view. */
export function namesBeside(root: ViewNode, id: string): Set<string> {
  const trail = trailTo(root, id) ?? [];
  const node = trail.at(-1);
  const holder = node && isFormValue(node) ? trail.slice(0, -1).findLast(holdsValues) : undefined;
  const others = holder ? valuesIn(holder) : allNodes(root).filter((each) => !isFormValue(each));
  return new Set(others.flatMap((each) => (each.id === id ? [] : (nameOf(each) ?? []))));
}

/** Where a form, group or field keeps its value, such as `state.form.address.city`. */
export function statePathOf(root: ViewNode, id: string): Path | undefined {
  const trail = trailTo(root, id) ?? [];
  const named = trail.filter((node) => node.type === 'Form' || isFormValue(node));
  return named.at(-1)?.id === id ? ['state', ...named.flatMap((node) => nameOf(node) ?? [])] : undefined;
}

function isFormValue(node: ViewNode): boolean {
  return catalog[node.type].inside === 'Form' && nameOf(node) !== undefined;
}

function holdsValues(node: ViewNode): boolean {
  return node.type === 'Form' || isFormValue(node);
}

function valuesIn(holder: ViewNode): ViewNode[] {
  return (holder.children ?? []).flatMap((child) => (isFormValue(child) ? [child] : valuesIn(child)));
}
