import { asObject, isObject, toText } from '../json.ts';
import type { Condition, NodeOf, ViewNode } from '../project/schema.ts';

export interface Choice {
  value: string | number;
  label: string;
}

/** A node that gives one key of a submission. */
export type InputNode = NodeOf<'Field'> | NodeOf<'Group'> | NodeOf<'Rows'>;

export interface Input {
  node: InputNode;
  /** Its own condition, and those of the layout around it. */
  conditions: Condition[];
}

export const MOST_STARS = 10;

/** Where a form keeps its values: `state.<name>`. */
export function formName(form: NodeOf<'Form'>): string {
  return form.props.name ?? 'form';
}

/** The inputs of one object (a form, a group or a row), through whatever layout lies between. */
export function inputsOf(parent: ViewNode, above: Condition[] = []): Input[] {
  return (parent.children ?? []).flatMap((node) => {
    const conditions = node.when ? [...above, node.when] : above;
    const isInput = node.type === 'Field' || node.type === 'Group' || node.type === 'Rows';
    return isInput ? { node, conditions } : inputsOf(node, conditions);
  });
}

/** The key, beside an input's own, that is true while null is chosen for it. */
export function nullKey(name: string): string {
  return `${name}\0`;
}

/** Whether a kind of input is on or off. */
export function isToggle(input: string): boolean {
  return input === 'checkbox' || input === 'switch';
}

/** Options in one shape, whether written as text, as value and label, or as any records. */
export function toChoices(options: unknown, keys: { valueKey?: unknown; labelKey?: unknown } = {}): Choice[] {
  return (Array.isArray(options) ? options : []).map((option) => {
    const record = asObject(option);
    const words = Object.keys(record).find((key) => key !== 'id' && typeof record[key] === 'string');
    const first = (...names: unknown[]) => names.map((name) => record[toText(name)]).find(toText);

    const value = isObject(option) ? first(keys.valueKey, 'value', 'id', 'code', 'name', words) : option;
    const label = toText(first(keys.labelKey, 'label', 'name', 'title', words) ?? value);
    return { value: typeof value === 'number' ? value : toText(value), label };
  });
}
