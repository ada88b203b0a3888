import { holds } from '../bindings/condition.ts';
import type { Scope } from '../bindings/resolve.ts';
import { isObject, toText } from '../json.ts';
import type { NodeOf, ViewNode } from '../project/schema.ts';

export interface Choice {
  value: string | number;
  label: string;
}

/** Where a form keeps its values: `state.<name>`. */
export function formName(form: NodeOf<'Form'>): string {
  return form.props.name ?? 'form';
}

/** The fields that are showing, in order. A hidden field neither blocks a form nor gets sent. */
export function visibleFields(parent: ViewNode, scope: Scope): NodeOf<'Field'>[] {
  return (parent.children ?? [])
    .filter((node) => holds(node.when, scope))
    .flatMap((node) => (node.type === 'Field' ? [node] : visibleFields(node, scope)));
}

/** Options in one shape, whether written as text or as value and label. */
export function toChoices(options: unknown): Choice[] {
  return (Array.isArray(options) ? options : []).map((option) => {
    const value = isObject(option) ? option.value : option;
    const label = toText(isObject(option) ? option.label : option) || toText(value);
    return { value: typeof value === 'number' ? value : toText(value), label };
  });
}
