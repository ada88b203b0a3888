import type { JsonObject } from '../json.ts';
import type { ComponentType, NodeOf, PropsOf, ViewNode } from '../project/schema.ts';
import { getAt } from './path.ts';
import { resolve, type Scope } from './resolve.ts';

/** The prop that a call replaces, for each component that has a `name` to be addressed by. */
export const REPLACEABLE: Partial<Record<ComponentType, string>> = {
  Metric: 'value',
  List: 'items',
  Chart: 'rows',
  Table: 'rows',
};

/** Props once bindings are filled in. A binding may give any value, so only choices keep their type. */
export type Resolved<T extends ComponentType> = {
  [Key in keyof PropsOf<T>]: Key extends 'actions' | 'arguments'
    ? PropsOf<T>[Key]
    : string extends PropsOf<T>[Key]
      ? unknown
      : PropsOf<T>[Key];
};

/** What the opening call holds for a name: the result's value, or else the argument. */
export function passedValue(name: string, scope: Scope): unknown {
  return getAt(scope.data, [name]) ?? getAt(scope.input, [name]);
}

/** Whether a widget is showing its own made-up data, rather than any that was passed. */
export function showsSample({ props }: ViewNode, scope: Scope): boolean {
  if (!('sample' in props) || !props.sample) return false;
  return !props.name || (passedValue(props.name, scope) ?? undefined) === undefined;
}

/** A node's props as they are shown: bindings filled in, and typed-in values replaced by passed ones. */
export function resolveProps<T extends ComponentType>(node: NodeOf<T>, scope: Scope): Resolved<T>;
export function resolveProps(node: ViewNode, scope: Scope): JsonObject {
  const props: JsonObject = {};
  for (const [key, value] of Object.entries(node.props)) {
    // Typed-in rows are data, and calls read their bindings when they run.
    const keep = key === 'actions' || key === 'arguments' || (key === 'rows' && Array.isArray(value));
    props[key] = keep ? value : resolve(value, scope);
  }

  const replaceable = REPLACEABLE[node.type];
  if (replaceable && typeof props.name === 'string') {
    props[replaceable] = passedValue(props.name, scope) ?? props[replaceable];
  }
  return props;
}
