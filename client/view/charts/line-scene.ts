import { numbersOf } from '#shared/chart/chart-data.ts';
import { toNumber } from '#shared/chart/read-rows.ts';
import { categoryAxis } from './category-axis.ts';
import { numberAxis, timeAxis } from './continuous-axis.ts';
import { pathPoint } from './scale.ts';
import { dot, type Figure, type Frame, nearest, rule, type Scene, type Shape } from './scene.ts';
import { seriesDetail } from './series-detail.ts';
import { basesOf } from './stacks.ts';
import { valueLabel } from './text.ts';
import { type Plot, uprightPlot } from './upright-plot.ts';
import type { Span, XAxis } from './x-axis.ts';

/** A value on the page, and the height from which its area is filled. */
interface Point {
  place: number;
  x: number;
  y: number;
  base: number;
}

/** Straight lines between the values, broken where one is missing, and filled below for an area. */
export function lineScene(figure: Figure, frame: Frame): Scene {
  const { series, labels, kind, stacked, numbers } = figure;
  const plot = uprightPlot(figure, frame, (span) => axisFor(figure, span));
  const { x, y, top, bottom } = plot;
  const runs = runsOf(figure, plot);
  const spacing = ((x.positions.at(-1) ?? 0) - (x.positions[0] ?? 0)) / labels.length;

  const fillOpacity = stacked ? 0.6 : series.length > 1 ? 0.12 : 0.18;
  const areas = series.map(
    ({ color }, order): Shape => ({
      tag: 'path',
      attributes: { d: areaPath(runs[order]), fillOpacity },
      fill: color,
    }),
  );
  const lines = series.flatMap(({ color }, order) => lineShapes(runs[order], color, spacing, kind));

  // A lone dot has no slope to read, so it says its value.
  const lone = labels.length === 1 && series.length === 1 ? numbersOf(series) : [];
  const [write = numbers.exact] = numbers.labels(lone);
  const figures = lone.map((value) => valueLabel(write(value), (x.positions[0] ?? 0) + 9, y(value), 'start'));

  return {
    height: plot.height,
    shapes: [...plot.shapes, ...(kind === 'area' ? areas : []), ...lines, ...figures],
    count: labels.length,
    placeAt: (pointerX) => nearest(x.positions, pointerX),
    detail(place) {
      const centre = x.positions[place] ?? 0;
      const dots = series.flatMap(({ color }, order) =>
        (runs[order]?.flat() ?? [])
          .filter((point) => point.place === place)
          .map((point) => dot(centre, point.y, 5, color)),
      );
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

/** For each series, its unbroken stretches. In a stack, a missing value is a layer of no height. */
function runsOf(figure: Figure, { x, y }: Plot): Point[][][] {
  const bases = basesOf(figure);
  return figure.series.map(({ values }, order) => {
    const runs: Point[][] = [[]];
    for (const [place, value] of values.entries()) {
      const base = bases[order]?.[place] ?? 0;
      if (typeof value === 'number' || figure.stacked)
        runs.at(-1)?.push({ place, x: x.positions[place] ?? 0, y: y(base + Number(value)), base: y(base) });
      else if (value === null || !x.continuous) runs.push([]);
    }
    return runs.filter((run) => run.length > 0);
  });
}

function lineShapes(runs: Point[][] = [], color: string, spacing: number, kind: Figure['kind']): Shape[] {
  const d = runs.map((run) => `M${run.map(({ x, y }) => pathPoint(x, y)).join('L')}`).join('');
  const strokeWidth = spacing < 3 ? 1.25 : 2;
  const path: Shape = { tag: 'path', attributes: { d, strokeWidth, strokeLinejoin: 'round' }, stroke: color };

  // A value between two gaps has no line, so it gets a dot however crowded the chart is.
  const dotted = runs.filter(
    (run) => run.length === 1 || kind === 'scatter' || (kind === 'line' && spacing > 16),
  );
  return [...(kind === 'scatter' ? [] : [path]), ...dotted.flat().map(({ x, y }) => dot(x, y, 3.5, color))];
}

function areaPath(runs: Point[][] = []): string {
  const outline = (run: Point[]) => [
    ...run.map(({ x, y }) => pathPoint(x, y)),
    ...run.map(({ x, base }) => pathPoint(x, base)).reverse(),
  ];
  return runs.map((run) => `M${outline(run).join('L')}Z`).join('');
}
