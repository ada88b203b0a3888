import { shortCalendarNames } from './date-formats.ts';
import { type Figure, greatest } from './scene.ts';
import { breakLines, LINE, label, shorten, wrap } from './text.ts';
import { levelTicks, type Span, type Tick, ticksFit, type XAxis } from './x-axis.ts';

const LONGEST_SLANTED = 120;
const NARROWEST_CUT = 64;

/**
 * Evenly spaced labels, written in the first way that fits: level, wrapped, abbreviated, every few
 * (where the reader can tell the ones between), cut short, or slanted.
 */
export function categoryAxis({ labels, locale, time }: Figure, span: Span): XAxis {
  const { left, right, measure } = span;
  const step = (right - left) / labels.length;
  const positions = labels.map((_, index) => left + (index + 0.5) * step);

  function level(texts: string[], every: number): XAxis | undefined {
    const room = step * every - 6;
    if (room < 8) return undefined;

    const ticks = positions.flatMap((x, index): Tick | [] =>
      index % every ? [] : { x, lines: breakLines(texts[index] ?? '', room, every > 1 ? 1 : 3, measure) },
    );
    const fits = ticksFit(ticks, span, every > 1 ? 12 : 5);
    return fits ? { positions, step, ...levelTicks(ticks, span, every > 1) } : undefined;
  }

  const asTheyAre = level(labels, 1);
  if (asTheyAre) return asTheyAre;

  const short = shortCalendarNames(labels, locale);
  let axis = short && level(short, 1);

  const stems = new Set(labels.map((text) => text.replace(/\d+/g, '0')));
  const inSequence = short || time || stems.size === 1 || labels.every((text) => /\d{4}|^\d|\d$/.test(text));
  if (inSequence) {
    const strides = [2, 3, 4, 6, ...[10, 100, 1000].flatMap((ten) => [ten, 2 * ten, 5 * ten])];
    for (const every of strides) if (every < labels.length * 0.7) axis ??= level(short ?? labels, every);
  }
  const squeeze = step < NARROWEST_CUT ? slanted : cutShort;
  return axis ?? { positions, step, cramped: true, ...squeeze(labels, positions, step, span) };
}

function cutShort(labels: string[], positions: number[], step: number, span: Span) {
  const ticks = positions.map((x, index) => ({
    x,
    lines: wrap(labels[index] ?? '', step - 6, 3, span.measure),
  }));
  return levelTicks(ticks, span, false);
}

function slanted(labels: string[], positions: number[], step: number, { measure }: Span) {
  // Steep labels pack closer, and the first ones do not run off the left edge.
  const first = Math.min(measure(labels[0] ?? ''), LONGEST_SLANTED);
  const steep = step < LINE * Math.SQRT2 || first * Math.SQRT1_2 > (positions[0] ?? 0) + 20;
  const sine = steep ? 1 : Math.SQRT1_2;
  const every = Math.ceil(LINE / sine / step);

  const ticks = positions.flatMap((x, index) => {
    const room = steep ? LONGEST_SLANTED : Math.min(LONGEST_SLANTED, (x - 8) / sine);
    return index % every ? [] : { x, text: shorten(labels[index] ?? '', room, measure) };
  });

  return {
    height: 16 + sine * greatest(ticks.map(({ text }) => measure(text))),
    draw: (top: number) =>
      ticks.map(({ x, text }) =>
        label(text, x, top + 9, 'end', 'muted', {
          transform: `rotate(${steep ? -90 : -45} ${x} ${top + 9})`,
        }),
      ),
  };
}
