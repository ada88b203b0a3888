import { linearScale } from './scale.ts';
import { dot, type Figure, type Frame, least, type Scene } from './scene.ts';
import { uprightPlot } from './upright-plot.ts';
import { valueAxis } from './value-axis.ts';
import { thinnedTicks } from './x-axis.ts';

/** The pointer finds a dot from this far away. */
const REACH = 40;

/** A dot for each row. The arrow keys take them from left to right. */
export function scatterScene(figure: Figure, frame: Frame): Scene {
  const { series, numbers, xNumbers, xTitle, yTitle } = figure;
  const allXs = (figure.facets ?? [figure]).flatMap((facet) => facet.series.flatMap(({ xs = [] }) => xs));
  // 1990 is not 1,990.
  const isYear = allXs.every((x) => Number.isInteger(x) && x > 1700 && x < 2200);
  const { domain, ticks } = valueAxis(allXs, frame.width > 480 ? 8 : 5, 'never', xNumbers);

  const {
    x: axis,
    y,
    height,
    shapes,
  } = uprightPlot(figure, frame, (span) => {
    const scale = linearScale(domain, [span.left + 4, span.right - 4]);
    const marks = ticks.map(({ value, text }) => ({
      x: scale(value),
      lines: [isYear ? String(value) : text],
    }));
    return { scale, positions: [], step: 0, ...thinnedTicks(marks, span, true) };
  });

  const points = series
    .flatMap(({ name, color, xs = [], values }) =>
      xs.map((x, at) => ({
        name,
        color,
        x,
        value: Number(values[at]),
        cx: axis.scale(x),
        cy: y(Number(values[at])),
      })),
    )
    .sort((a, b) => a.cx - b.cx);
  const look = points.length > 150 ? { r: 2.75, fillOpacity: 0.65 } : { r: 4, fillOpacity: 0.8 };

  return {
    height,
    shapes: [
      ...shapes,
      ...points.map(({ cx, cy, color }) => ({
        tag: 'circle' as const,
        attributes: { cx, cy, ...look },
        fill: color,
      })),
    ],
    count: points.length,
    placeAt(pointerX, pointerY) {
      const distances = points.map(({ cx, cy }) => Math.hypot(cx - pointerX, cy - pointerY));
      const shortest = least(distances);
      return shortest < REACH ? distances.indexOf(shortest) : undefined;
    },
    detail(place) {
      const point = points[place];
      if (!point) throw new RangeError(`The scatter has no dot ${place}.`);
      const { name, color, x, value, cx, cy } = point;
      const entries = [
        { color, name: xTitle, value: isYear ? String(x) : xNumbers.exact(x) },
        { color, name: yTitle || name, value: numbers.exact(value) },
      ];
      return {
        x: cx,
        y: cy,
        title: series.length > 1 ? name : '',
        entries,
        highlight: [dot(cx, cy, 6, color)],
      };
    },
  };
}
