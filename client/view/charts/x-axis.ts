import { greatest, rule, type Shape } from './scene.ts';
import { LINE, label, type Measure } from './text.ts';

/** Where an axis under a plot runs, within a chart of some width. */
export interface Span {
  left: number;
  right: number;
  width: number;
  measure: Measure;
}

/** The axis under an upright chart. */
export interface XAxis {
  /** The centre of each label's marks. */
  positions: number[];
  /** The width that one label's marks may take. */
  step: number;
  height: number;
  /** Distance along it means something, so a line may run past a place where its series has no row. */
  continuous?: boolean;
  /** The labels had to be slanted or cut short. */
  cramped?: boolean;
  draw(top: number): Shape[];
}

export interface Tick {
  x: number;
  lines: string[];
}

/** Whether ticks can be written level without touching, once those at the ends are moved inside the chart. */
export function ticksFit(ticks: Tick[], span: Span, gap: number): boolean {
  let edge = -gap;
  return ticks.every((tick) => {
    const { x, half } = placed(tick, span);
    const clear = x - half >= edge + gap && x + half <= span.width;
    edge = x + half;
    return clear;
  });
}

/** Level labels, each under a small mark unless it stands under its own bar. */
export function levelTicks(ticks: Tick[], span: Span, marked: boolean): Pick<XAxis, 'height' | 'draw'> {
  return {
    height: 8 + LINE * greatest([1, ...ticks.map(({ lines }) => lines.length)]),
    draw: (top) =>
      ticks.flatMap((tick) => [
        ...(marked ? [rule(tick.x, top, 'v', 4, 'edge')] : []),
        ...tick.lines.map((line, row) => label(line, placed(tick, span).x, top + 14 + row * LINE, 'middle')),
      ]),
  };
}

/** As many of some evenly spaced ticks as fit, always with the one at `anchor`. */
export function thinnedTicks(
  ticks: Tick[],
  span: Span,
  marked: boolean,
  anchor = 0,
): Pick<XAxis, 'height' | 'draw'> {
  for (let every = 1; ; every++) {
    const kept = ticks.filter((_, index) => (index - anchor) % every === 0);
    if (kept.length < 2 || ticksFit(kept, span, 10)) return levelTicks(kept, span, marked);
  }
}

function placed({ x, lines }: Tick, { width, measure }: Span) {
  const half = greatest([0, ...lines.map(measure)]) / 2;
  return { x: Math.max(half + 1, Math.min(x, width - half - 1)), half };
}
