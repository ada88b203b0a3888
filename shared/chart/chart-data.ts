import type { Grain } from './time.ts';

/** As many series as there are colours that people can tell apart. */
export const MAX_SERIES = 8;

/** Null where the value is missing, and false where the series has no row at all. */
export type Value = number | null | false;

export interface Series {
  name: string;
  /** Its place in the palette, which a filter does not change. None if it stands for several others. */
  tone?: number;
  /** One for each label, or in a scatter for each of `xs`. */
  values: Value[];
  xs?: number[];
}

/** One plot: the whole chart, or one of its facets. */
export interface Panel {
  name?: string;
  labels: string[];
  /** Present when the labels are dates in order. */
  time?: { values: number[]; grain: Grain };
  /** A histogram's bounds, one more than its labels. */
  edges?: number[];
  /** The last label stands for all those that are not shown. */
  hasOther?: boolean;
  series: Series[];
}

/** All that a chart needs in order to draw, as plain JSON. */
export interface ChartData {
  panels: Panel[];
  /** What was left out or combined, for the reader. */
  notes: string[];
}

/** Why there is nothing to draw. */
export interface Problem {
  problem: string;
}

/** Every value that is there. */
export function numbersOf(series: Pick<Series, 'values'>[]): number[] {
  return series.flatMap(({ values }) => values.filter((value) => typeof value === 'number'));
}
