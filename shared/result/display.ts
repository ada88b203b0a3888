import type { JsonObject } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';

export type Cell = string | number | boolean | null;

export interface Labelled<Value> {
  label: string;
  value: Value;
}

/** How to show a value. Parts that start folded hold a function, so that a large result costs little. */
export type Display =
  | { kind: 'text' | 'markdown'; text: string }
  | { kind: 'image' | 'audio'; source: string }
  | { kind: 'metrics'; figures: Labelled<number>[] }
  | { kind: 'details'; pairs: Labelled<Cell>[] }
  | { kind: 'list'; items: Cell[] }
  | { kind: 'table'; rows: Record<string, Cell>[]; columns: NonNullable<PropsOf<'Table'>['columns']> }
  | { kind: 'chart'; rows: JsonObject[]; chart: 'bar' | 'line'; x: string; y: string[] }
  | { kind: 'section'; label: string; parts: Display[] }
  | { kind: 'folds'; folds: Labelled<() => Display[]>[] };

/** Where in a result a value is, and what its view knows and can draw. */
export interface Spot extends PropsOf<'Result'> {
  /** The keys that lead to it. Lists add none. */
  keys: string[];
  /** How many headings are above it. */
  depth: number;
}

/** Whether a value fits in a cell. */
export function isCell(value: unknown): value is Cell {
  return value === null || /string|number|boolean/.test(typeof value);
}
