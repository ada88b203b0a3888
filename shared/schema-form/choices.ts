import { getAt } from '../bindings/path.ts';
import { bindingsIn } from '../bindings/resolve.ts';
import type { Choice } from '../form/fields.ts';
import { optionJson } from '../form/json-text.ts';
import { toText } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { Shape } from './merge-shapes.ts';
import { inertText } from './words.ts';

export interface Choices {
  options: Choice[];
  /** Set if the options' values are JSON, because text and numbers cannot stand for them all. */
  json?: 'any';
}

/** Whether a shape allows only a list of values. */
export function isChoice({ values, type }: Shape): boolean {
  return values !== undefined || type === 'boolean';
}

/** Every value of these shapes as an option, or undefined if one of them is open or there are too many. */
export function choicesOf(shapes: Shape[]): Choices | undefined {
  if (shapes.length === 0 || !shapes.every(isChoice)) return undefined;
  const all = shapes.flatMap((shape) =>
    (shape.values ?? [true, false]).map((value) => ({ value, label: labelOf(value, shape) })),
  );
  const distinct = [...new Map(all.map((choice) => [optionJson(choice.value), choice]))];
  if (distinct.length > LIMITS.options) return undefined;

  const plain = distinct.flatMap(([, { value, label }]) => (isPlain(value) ? { value, label } : []));
  if (new Set(plain.map(({ value }) => String(value))).size === distinct.length) return { options: plain };
  return { json: 'any', options: distinct.map(([value, { label }]) => ({ value, label })) };
}

function isPlain(value: unknown): value is string | number {
  return (
    typeof value === 'number' || (typeof value === 'string' && value.trim() !== '' && !bindingsIn(value)[0])
  );
}

function labelOf(value: unknown, { keywords, values, title }: Shape): string {
  const at = Array.isArray(keywords.enum) ? keywords.enum.indexOf(value) : -1;
  const given = getAt(keywords.enumNames, [at]) ?? (values?.length === 1 ? title : undefined);
  const own = typeof value === 'boolean' ? (value ? 'Yes' : 'No') : toText(value);
  return inertText(given) || inertText(own) || JSON.stringify(value);
}
