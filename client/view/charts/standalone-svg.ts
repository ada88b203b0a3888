import { type Layouts, layOut } from './kinds.ts';
import { type Figure, rect, type Shape } from './scene.ts';
import { FONT_SIZE, LINE, label, measureIn, wrap } from './text.ts';

const WIDTH = 720;
const MARGIN = 24;

/** These have the same widths on every system, so the file's labels fit wherever it is opened. */
const FONTS = 'Helvetica, Arial, Liberation Sans, sans-serif';

interface Subject {
  figures: Figure[];
  notes: string[];
  title: string;
  description: string;
  /** An element of the chart, from which the theme's colours are read. */
  element: Element;
}

/** A chart as a file that needs nothing else, laid out for a page whatever the width on screen. */
export function standaloneSvg(
  { figures, notes: given, title, description, element }: Subject,
  layouts: Layouts,
): string {
  const measure = measureIn(FONTS);
  const scene = layOut(figures, { width: WIDTH, plotHeight: 300, measure }, layouts);
  if ('problem' in scene) throw new Error(scene.problem);

  const titles = wrap(title, WIDTH, 3, measureIn(FONTS, '600 18px')).map((line, row) =>
    label(line, 0, 12 + row * 24, 'start', 'text', { fontSize: 18, fontWeight: 600 }),
  );
  const top = titles.length > 0 ? titles.length * 24 + 12 : 0;
  const notes = [...given, ...(scene.notes ?? [])]
    .flatMap((note) => wrap(note, WIDTH, 3, measure))
    .map((line, row) => label(line, 0, scene.height + (row + 1) * LINE));

  const width = WIDTH + 2 * MARGIN;
  const height = Math.ceil(top + scene.height + notes.length * LINE + 2 * MARGIN);
  const color = colorsOf(element);
  const group = (x: number, y: number, shapes: Shape[]) =>
    tag('g', { transform: `translate(${x} ${y})` }, shapes.map((shape) => toMarkup(shape, color)).join('\n'));

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" font-size="${FONT_SIZE}">`,
    tag('title', {}, escapeXml(title)),
    tag('desc', {}, escapeXml(description)),
    toMarkup(rect(0, 0, width, height, 'surface'), color),
    group(MARGIN, MARGIN, titles),
    group(MARGIN, MARGIN + top, [...scene.shapes, ...notes]),
    '</svg>\n',
  ].join('\n');
}

/** Tokens hold `light-dark()` and the host's variables, which only an element can resolve. */
function colorsOf(element: Element): (token?: string) => string {
  const known = new Map<string, string>();
  return (token) => {
    if (!token) return 'none';
    if (!known.has(token)) {
      const probe = element.appendChild(document.createElement('i'));
      probe.style.color = `var(--mv-${token})`;
      known.set(token, getComputedStyle(probe).color);
      probe.remove();
    }
    return known.get(token) ?? 'none';
  };
}

function toMarkup(shape: Shape, color: (token?: string) => string): string {
  // A program that ignores `paint-order` would paint a label's halo over its letters.
  const stroke = shape.tag === 'text' ? undefined : shape.stroke;
  const attributes = { ...shape.attributes, fill: color(shape.fill), stroke: color(stroke) };
  return tag(shape.tag, attributes, escapeXml(shape.text ?? ''));
}

function tag(name: string, attributes: Shape['attributes'], content: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) =>
      ` ${key.replace(/[A-Z]/g, '-$&').toLowerCase()}="${typeof value === 'number' ? Number(value.toFixed(2)) : value}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** XML has no way to write control characters or half of a surrogate pair. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
