import { barShape, fittingFormat, groupBars, lanesOf, wash } from './bar-marks.ts';
import { categoryAxis } from './category-axis.ts';
import { edgeAxis, timeAxis } from './continuous-axis.ts';
import { horizontalBarScene, MOST_NAMED_ROWS } from './horizontal-bar-scene.ts';
import { type Figure, type Frame, nearest, type Scene } from './scene.ts';
import { seriesDetail } from './series-detail.ts';
import { labelled } from './stacks.ts';
import { valueLabel } from './text.ts';
import { uprightPlot } from './upright-plot.ts';
import type { Span, XAxis } from './x-axis.ts';

const THICKEST = 72;

/** Bars. Unless told which way to point, they lie down when their labels cannot be written level. */
export function barScene(figure: Figure, frame: Frame): Scene {
  const { labels, series, edges, horizontal } = figure;
  if (horizontal && !edges) return horizontalBarScene(figure, frame);

  const { x, y, top, bottom, height, shapes } = uprightPlot(figure, frame, (span) => axisFor(figure, span));
  if (x.cramped && horizontal === undefined && labels.length <= MOST_NAMED_ROWS) {
    return horizontalBarScene(figure, frame);
  }

  const lanes = lanesOf(figure);
  const pitch = edges ? x.step : Math.min((x.step * 0.76) / lanes, THICKEST);
  const bars = groupBars(figure, x.positions, pitch);
  const room = lanes > 1 ? pitch - 2 : x.step - 4;
  const named = labelled(figure);
  const format = room > 12 && !edges && fittingFormat(named, room, frame.measure);
  const figures = groupBars(named, x.positions, pitch).flatMap(({ centre, value }) => {
    const end = y(value ?? 0) + (value && value < 0 ? 10 : -9);
    return format ? valueLabel(format(value), centre, end, 'middle') : [];
  });

  return {
    height,
    shapes: [...shapes, ...bars.flatMap((bar) => barShape(bar, pitch, y)), ...figures],
    count: labels.length,
    placeAt: (pointerX) => nearest(x.positions, pointerX),
    detail(place) {
      const centre = x.positions[place] ?? 0;
      const band = Math.max(Math.min(x.step, pitch * lanes + 24), 3);
      const highlight = wash(centre - band / 2, top, band, bottom - top);
      return { ...seriesDetail(figure, place), x: centre, y: y(Number(series[0]?.values[place])), highlight };
    },
  };
}

function axisFor(figure: Figure, span: Span): XAxis {
  const { labels, time, edges, xNumbers, locale } = figure;
  if (edges) return edgeAxis(edges, xNumbers, span);

  // On a time axis, two bars of the same date would hide each other.
  const onTimeAxis = time && new Set(time.values).size === labels.length;
  return onTimeAxis ? timeAxis(time.values, time.grain, span, locale) : categoryAxis(figure, span);
}
