import { barShape, fittingFormat, groupBars, wash } from './bar-marks.ts';
import { categoryAxis } from './category-axis.ts';
import { timeAxis } from './continuous-axis.ts';
import { horizontalBarScene, MOST_NAMED_ROWS } from './horizontal-bar-scene.ts';
import { type Figure, type Frame, nearest, type Scene } from './scene.ts';
import { seriesDetail } from './series-detail.ts';
import { valueLabel } from './text.ts';
import { uprightPlot } from './upright-plot.ts';

const THICKEST = 72;

/** Bars. Unless told which way to point, they lie down when their labels cannot be written level. */
export function barScene(figure: Figure, frame: Frame): Scene {
  const { labels, series, time, horizontal } = figure;
  if (horizontal) return horizontalBarScene(figure, frame);

  // On a time axis, two bars of the same date would hide each other.
  const onTimeAxis = time && new Set(time.values).size === labels.length;
  const { x, y, top, bottom, height, shapes } = uprightPlot(figure, frame, true, (span) =>
    onTimeAxis ? timeAxis(time.values, time.grain, span, figure.locale) : categoryAxis(figure, span),
  );
  if (x.cramped && horizontal === undefined && labels.length <= MOST_NAMED_ROWS) {
    return horizontalBarScene(figure, frame);
  }

  const pitch = Math.min((x.step * 0.76) / series.length, THICKEST);
  const bars = groupBars(figure, x.positions, pitch);
  const room = series.length > 1 ? pitch - 2 : x.step - 4;
  const format = room > 12 && fittingFormat(figure, room, frame.measure);
  const figures = bars.flatMap(({ centre, value }) => {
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
      const band = Math.max(Math.min(x.step, pitch * series.length + 24), 3);
      const highlight = wash(centre - band / 2, top, band, bottom - top);
      return { ...seriesDetail(figure, place), x: centre, y: y(series[0]?.values[place] ?? 0), highlight };
    },
  };
}
