import { type Figure, type Frame, rect, type Shape } from './scene.ts';
import { LINE, label, shorten, wrap } from './text.ts';

interface Block {
  shapes: Shape[];
  bottom: number;
}

const ROW = 20;

/** What stands above a plot: a legend if there are several series, then the title of the upright axis. */
export function heading({ series, facets }: Figure, axisTitle: string, frame: Frame): Block {
  const { width, measure } = frame;
  const shapes: Shape[] = [];
  let [x, y] = [0, 0];

  if (series.length > 1 && !facets) {
    for (const { name, color } of series) {
      const text = shorten(name, width - 18, measure);
      const size = 16 + measure(text);
      if (x > 0 && x + size > width) [x, y] = [0, y + ROW];
      shapes.push(...legendEntry(text, color, x, y + LINE / 2));
      x += size + 16;
    }
    y += ROW + 4;
  }

  const title = titleBlock(axisTitle, y, frame);
  return { shapes: [...shapes, ...title.shapes], bottom: title.bottom };
}

/** A swatch and its name, centred on `y`. */
export function legendEntry(text: string, color: string, x: number, y: number): Shape[] {
  return [rect(x, y - 5, 10, 10, color, 2.5), label(text, x + 16, y, 'start', 'text')];
}

/** An axis title, always level: at the left edge, or else around `centre`. */
export function titleBlock(text: string, top: number, { width, measure }: Frame, centre?: number): Block {
  const room = centre ? 2 * Math.min(centre, width - centre) : width;
  const lines = wrap(text, room - 2, 2, measure);
  return {
    shapes: lines.map((line, row) =>
      label(line, centre ?? 0, top + (row + 0.5) * LINE, centre ? 'middle' : 'start'),
    ),
    bottom: top + (lines.length > 0 ? lines.length * LINE + 4 : 0),
  };
}
