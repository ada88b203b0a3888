import { numbersOf } from '#shared/chart/chart-data.ts';
import { toNumber } from '#shared/chart/read-rows.ts';
import { categoryAxis } from './category-axis.ts';
import { numberAxis, timeAxis } from './continuous-axis.ts';
import { pathPoint } from './scale.ts';
import { colorOf, type Figure, type Frame, nearest, rule, type Scene, type Shape } from './scene.ts';
import { seriesDetail } from './series-detail.ts';
import { valueLabel } from './text.ts';
import { type Plot, uprightPlot } from './upright-plot.ts';
import type { Span, XAxis } from './x-axis.ts';

/** Straight lines between the values, broken where one is missing. */
export function lineScene(figure: Figure, frame: Frame): Scene {
  const plot = uprightPlot(figure, frame, false, (span) => axisFor(figure, span));
  const { x, y, top, bottom } = plot;
  const lines = figure.series.flatMap(({ values }, order) => lineShapes(values, colorOf(order), plot));

  // A lone dot has no slope to read, so it says its value.
  const lone = figure.labels.length === 1 && figure.series.length === 1 ? numbersOf(figure.series) : [];
  const [write = figure.numbers.exact] = figure.numbers.labels(lone);
  const figures = lone.map((value) => valueLabel(write(value), (x.positions[0] ?? 0) + 9, y(value), 'start'));

  return {
    height: plot.height,
    shapes: [...plot.shapes, ...lines, ...figures],
    count: figure.labels.length,
    placeAt: (pointerX) => nearest(x.positions, pointerX),
    detail(place) {
      const centre = x.positions[place] ?? 0;
      const dots = figure.series.flatMap(({ values }, order) => {
        const value = values[place];
        return typeof value === 'number' ? dot(centre, y(value), 5, colorOf(order)) : [];
      });
      const highlight = [rule(centre, top, 'v', bottom - top, 'edge'), ...dots];
      return { ...seriesDetail(figure, place), x: centre, y: (top + bottom) / 2, highlight };
    },
  };
}

function axisFor(figure: Figure, span: Span): XAxis {
  const { time, labels, locale } = figure;
  if (time) return timeAxis(time.values, time.grain, span, locale);

  // Spacing 1990, 2000 and 2002 evenly would misstate the slope between them.
  const numbers = labels.map((text) => (/^0\d/.test(text) ? Number.NaN : (toNumber(text) ?? Number.NaN)));
  const rising = numbers.every((value, index) => value > (numbers[index - 1] ?? -Infinity));
  return rising ? numberAxis(numbers, span) : categoryAxis(figure, span);
}

function lineShapes(values: (number | null | undefined)[], color: string, { x, y }: Plot): Shape[] {
  const points = x.positions.flatMap((position, place): [number, number][] => {
    const value = values[place];
    if (value === undefined && x.continuous) return [];
    return [[position, typeof value === 'number' ? y(value) : Number.NaN]];
  });
  const present = (point?: [number, number]) => Number.isFinite(point?.[1]);
  const spacing = ((x.positions.at(-1) ?? 0) - (x.positions[0] ?? 0)) / points.length;

  const d = points
    .map((point, index) =>
      present(point) ? (present(points[index - 1]) ? 'L' : 'M') + pathPoint(...point) : '',
    )
    .join('');
  const strokeWidth = spacing < 3 ? 1.25 : 2;
  const path: Shape = { tag: 'path', attributes: { d, strokeWidth, strokeLinejoin: 'round' }, stroke: color };

  // A value between two gaps has no line, so it gets a dot however crowded the chart is.
  const dotted = points.filter(
    (point, index) =>
      present(point) && (spacing > 16 || !(present(points[index - 1]) || present(points[index + 1]))),
  );
  return [path, ...dotted.map(([cx, cy]) => dot(cx, cy, 3.5, color))];
}

function dot(cx: number, cy: number, r: number, fill: string): Shape {
  return { tag: 'circle', attributes: { cx, cy, r }, fill, stroke: 'surface' };
}
