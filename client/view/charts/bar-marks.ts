import { numbersOf } from '#shared/chart/chart-data.ts';
import { colorOf, type Figure, rect, type Shape } from './scene.ts';
import { basesOf } from './stacks.ts';
import type { Measure } from './text.ts';

const MOST_LABELS = 120;

/** One bar, measured across and along itself so that it can point either way. */
export interface Bar {
  centre: number;
  /** Undefined for a gap. */
  value?: number;
  base: number;
  color: string;
}

/** How many bars stand side by side at each label. */
export function lanesOf({ series, stacked }: Figure): number {
  return stacked ? 1 : series.length;
}

/** The bars of every series, stacked at each position or side by side around it and `pitch` apart. */
export function groupBars(figure: Figure, positions: number[], pitch: number): Bar[] {
  const { series, stacked, hasOther } = figure;
  const bases = basesOf(figure);
  const isOther = (place: number) => hasOther && series.length === 1 && place === positions.length - 1;

  return series.flatMap(({ values, color }, order) =>
    values.map((value, place) => ({
      centre: (positions[place] ?? 0) + (stacked ? 0 : order - (series.length - 1) / 2) * pitch,
      value: typeof value === 'number' ? value : undefined,
      base: bases[order]?.[place] ?? 0,
      color: isOther(place) ? colorOf() : color,
    })),
  );
}

/** A bar from its base. One that is not zero is at least a pixel long, so that it never passes for a gap. */
export function barShape(
  { centre, value, base, color }: Bar,
  pitch: number,
  scale: (value: number) => number,
  horizontal = false,
): Shape[] {
  if (!value) return [];

  const thickness = Math.max(pitch > 5 ? pitch - 1 : pitch, 1);
  const length = Math.max(Math.abs(scale(base + value) - scale(base)), 1);
  const start = value > 0 === horizontal ? scale(base) : scale(base) - length;
  const side = centre - thickness / 2;
  const radius = Math.min(base ? 0 : 1.5, thickness / 6);

  return [
    horizontal
      ? rect(start, side, length, thickness, color, radius)
      : rect(side, start, thickness, length, color, radius),
  ];
}

/** The fullest way to write every value within some room. With none, no bar gets a label. */
export function fittingFormat(
  { series, numbers }: Figure,
  room: number,
  measure: Measure,
): ((value?: number) => string) | undefined {
  const values = numbersOf(series);
  if (values.length > MOST_LABELS) return undefined;

  const format = numbers
    .labels(values)
    .find((write) => values.every((value) => measure(write(value)) <= room));
  return format && ((value) => (value === undefined ? '–' : format(value)));
}

/** A wash over the bars that the reader points at. */
export function wash(x: number, y: number, width: number, height: number): Shape[] {
  return [rect(x, y, width, height, 'wash', 3)];
}
