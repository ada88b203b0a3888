import { numbersOf } from '#shared/chart/chart-data.ts';
import { colorOf, type Figure, rect, type Shape } from './scene.ts';
import type { Measure } from './text.ts';

const MOST_LABELS = 120;

/** One bar, measured across and along itself so that it can point either way. */
export interface Bar {
  centre: number;
  /** Undefined for a gap. */
  value?: number;
  color: string;
}

/** The bars of every series, side by side around each position and `pitch` apart. */
export function groupBars({ series }: Figure, positions: number[], pitch: number): Bar[] {
  return series.flatMap(({ values }, order) =>
    positions.map((position, place) => ({
      centre: position + (order - (series.length - 1) / 2) * pitch,
      value: values[place] ?? undefined,
      color: colorOf(order),
    })),
  );
}

/** A bar from the baseline. One that is not zero is at least a pixel long, so that it never passes for a gap. */
export function barShape(
  { centre, value, color }: Bar,
  pitch: number,
  scale: (value: number) => number,
  horizontal = false,
): Shape[] {
  if (!value) return [];

  const thickness = Math.max(pitch > 5 ? pitch - 1 : pitch, 1);
  const length = Math.max(Math.abs(scale(value) - scale(0)), 1);
  const start = value > 0 === horizontal ? scale(0) : scale(0) - length;
  const side = centre - thickness / 2;
  const radius = Math.min(2, thickness / 6);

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
