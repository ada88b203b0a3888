import { heading, titleBlock } from './legend.ts';
import { linearScale } from './scale.ts';
import { type Figure, type Frame, greatest, rule, type Shape } from './scene.ts';
import { endsOf } from './stacks.ts';
import { LINE, label } from './text.ts';
import { valueAxis } from './value-axis.ts';
import type { Span, XAxis } from './x-axis.ts';

/** Axes, grid, legend and titles, ready for marks. */
export interface Plot<Axis extends XAxis = XAxis> {
  x: Axis;
  y(value: number): number;
  top: number;
  bottom: number;
  height: number;
  shapes: Shape[];
}

/** Lays out all of an upright chart but its marks. Bars start from zero, and need room for a label at each end. */
export function uprightPlot<Axis extends XAxis>(
  figure: Figure,
  frame: Frame,
  xAxis: (span: Span) => Axis,
): Plot<Axis> {
  const { width, plotHeight, measure } = frame;
  const { kind } = figure;
  const bars = kind === 'bar' || kind === 'histogram';
  const zero = bars || kind === 'area' ? 'always' : kind === 'line' ? 'near' : 'never';
  const values = endsOf(figure);
  const { domain, ticks } = valueAxis(values, plotHeight > 220 ? 5 : 4, zero, figure.numbers);

  const head = heading(figure, figure.yTitle, frame);
  const scaleFrom = (top: number) => linearScale(domain, [top + plotHeight, top]);
  const trial = scaleFrom(0);
  const top = head.bottom + (bars && values.some((value) => trial(value) < LINE) ? LINE + 2 : LINE / 2 + 2);
  const hangsLow = bars && values.some((value) => value < 0 && trial(value) > plotHeight - LINE);
  const bottom = top + plotHeight + (hangsLow ? LINE : 0);
  const y = scaleFrom(top);

  const left = Math.ceil(greatest(ticks.map(({ text }) => measure(text)))) + 9;
  const right = width - (bars ? 0 : 4);
  const x = xAxis({ left, right, width, measure });
  const foot = titleBlock(figure.xTitle, bottom + x.height + 2, frame, (left + right) / 2);

  const grid = ticks.flatMap(({ value, text }) => [
    rule(left, y(value), 'h', width - left, value === 0 ? 'edge' : 'line'),
    label(text, left - 8, y(value), 'end'),
  ]);
  const shapes = [...head.shapes, ...grid, ...x.draw(bottom), ...foot.shapes];
  return { x, y, top, bottom, height: foot.bottom, shapes };
}
