import { barShape, fittingFormat, groupBars, lanesOf, wash } from './bar-marks.ts';
import { heading, titleBlock } from './legend.ts';
import { linearScale } from './scale.ts';
import { type Figure, type Frame, greatest, nearest, rule, type Scene } from './scene.ts';
import { seriesDetail } from './series-detail.ts';
import { endsOf, labelled } from './stacks.ts';
import { LINE, label, valueLabel, wrapApart } from './text.ts';
import { valueAxis } from './value-axis.ts';
import { thinnedTicks } from './x-axis.ts';

/** Beyond this many rows a chart stops growing, and names only some of them. */
export const MOST_NAMED_ROWS = 100;

const TALLEST = MOST_NAMED_ROWS * LINE;

/** Bars on their side. The chart grows downwards with its rows, up to a limit. */
export function horizontalBarScene(figure: Figure, frame: Frame): Scene {
  const { labels, series } = figure;
  const { width, measure } = frame;
  const rows = rowLayout(figure, frame);
  const head = heading(figure, figure.xTitle, frame);
  const top = head.bottom + 2;
  const bottom = top + rows.step * labels.length;
  const positions = labels.map((_, place) => top + (place + 0.5) * rows.step);

  const left = greatest([0, ...rows.names.flat().map(measure)]) + 10;
  const named = labelled(figure);
  const format = rows.pitch >= LINE && fittingFormat(named, (width - left) / 4, measure);
  const { x, ticks, axis } = valueLayout(figure, frame, left, format || (() => ''));
  const foot = titleBlock(figure.yTitle, bottom + axis.height, frame, (left + width) / 2);

  const grid = ticks.map(({ value }) =>
    rule(x(value), top, 'v', bottom - top, value === 0 ? 'edge' : 'line'),
  );
  const names = positions.flatMap((y, place) =>
    (rows.names[place] ?? []).map((line, row, { length }) =>
      label(line, left - 9, y + (row - (length - 1) / 2) * LINE, 'end'),
    ),
  );
  const bars = groupBars(figure, positions, rows.pitch);
  const figures = groupBars(named, positions, rows.pitch).flatMap(({ centre, value }) => {
    const below = value && value < 0;
    return format
      ? valueLabel(format(value), x(value ?? 0) + (below ? -5 : 5), centre, below ? 'end' : 'start')
      : [];
  });
  const marks = bars.flatMap((bar) => barShape(bar, rows.pitch, x, true));

  return {
    height: foot.bottom,
    shapes: [head.shapes, grid, names, axis.draw(bottom), foot.shapes, marks, figures].flat(),
    count: labels.length,
    placeAt: (_, pointerY) => nearest(positions, pointerY),
    detail(place) {
      const y = positions[place] ?? 0;
      const highlight = wash(0, y - rows.step / 2, width, rows.step);
      // Fewer rows leave no room for a tooltip above or below.
      const clearance = labels.length > 3 ? rows.step / 2 : undefined;
      return {
        ...seriesDetail(figure, place),
        x: x(Number(series[0]?.values[place])),
        y,
        clearance,
        highlight,
      };
    },
  };
}

/** The height of a row and of a bar, and each row's lines of text. Crowded rows are named every few. */
function rowLayout(figure: Figure, { width, plotHeight, measure }: Frame) {
  const { labels } = figure;
  const lanes = lanesOf(figure);
  const most = TALLEST / labels.length;
  const every = Math.ceil(LINE / most);
  const lines = Math.max(1, Math.min(labels.length > 6 ? 2 : 3, Math.floor((most - 8) / LINE)));
  const named = labels.map((text, place) => (place % every ? '' : text));
  const names = wrapApart(named, width * 0.45, lines, measure);

  const forText = greatest(names.map(({ length }) => length)) * LINE + 4;
  const forBars = lanes * LINE + 10;
  const step = Math.min(most, Math.max(forText, forBars, Math.min(plotHeight / labels.length, forBars + 16)));
  return { names, step, pitch: Math.min(Math.max(step * 0.72, step - 10) / lanes, 26) };
}

/** The scale of values, leaving room for the labels at the bars' ends, with as many ticks as fit. */
function valueLayout(
  figure: Figure,
  { width, measure }: Frame,
  left: number,
  format: (value: number) => string,
) {
  const values = endsOf(figure);
  const span = { left, right: width, width, measure };

  const { domain, ticks } = valueAxis(values, width > 560 ? 5 : 4, 'always', figure.numbers);
  const share = linearScale(domain, [0, 1]);
  const overhang = (value: number, spare: number) =>
    measure(format(value)) + 7 - (spare * (width - left)) / 2;
  const before = greatest([0, ...values.map((value) => (value < 0 ? overhang(value, share(value)) : 0))]);
  const after = greatest(
    [measure(ticks.at(-1)?.text ?? '') / 2 + 1, 16].concat(
      values.map((value) => (value < 0 ? 0 : overhang(value, 1 - share(value)))),
    ),
  );

  const x = linearScale(domain, [left + before, width - after]);
  const zero = ticks.findIndex(({ value }) => value === 0);
  const marks = ticks.map(({ value, text }) => ({ x: x(value), lines: [text] }));
  return { x, ticks, axis: thinnedTicks(marks, span, false, zero) };
}
