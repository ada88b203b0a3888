import type { PropsOf } from '../project/schema.ts';
import { passedValue } from './node-props.ts';
import { bindingsIn, resolve, type Scope } from './resolve.ts';

/** A metric's change and trend. Typed-in ones describe the typed-in figure, so they go when a call passes another. */
export function metricHistory(props: PropsOf<'Metric'>, scope: Scope): { change: unknown; trend: unknown } {
  const replaced = props.name && (passedValue(props.name, scope) ?? props.value) !== props.value;
  const read = (value: unknown) =>
    replaced && !bindingsIn(value).length ? undefined : resolve(value, scope);
  return { change: read(props.change), trend: read(props.trend) };
}
