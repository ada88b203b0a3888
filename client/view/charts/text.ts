import type { Shape } from './scene.ts';

export const FONT_SIZE = 12;
export const LINE = 16;

type Anchor = 'start' | 'middle' | 'end';

/** The width of a text in the chart's font. */
export type Measure = (text: string) => number;

/** Measures in a real font, since system fonts differ in width by a fifth. */
export function measureIn(fontFamily: string, font = `${FONT_SIZE}px`): Measure {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return (text) => text.length * FONT_SIZE;

  context.font = `${font} ${fontFamily}`;
  return (text) => context.measureText(text).width;
}

/** One line of text, centred on `y`. */
export function label(
  text: string,
  x: number,
  y: number,
  textAnchor: Anchor = 'start',
  fill = 'muted',
  more?: Shape['attributes'],
): Shape {
  return { tag: 'text', attributes: { x, y: y + 4, textAnchor, ...more }, fill, text };
}

/** A value beside its mark, with a halo so that no grid line strikes it through. */
export function valueLabel(text: string, x: number, y: number, anchor: Anchor): Shape {
  const halo = { paintOrder: 'stroke', strokeWidth: 3, strokeLinejoin: 'round' };
  return { ...label(text, x, y, anchor, 'text', halo), stroke: 'surface' };
}

/** The text, or as much of it as fits before an ellipsis. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;

  const letters = [...text].slice(0, width / 2);
  const cut = () => `${letters.join('').trimEnd()}…`;
  while (letters.length > 0 && measure(cut()) > width) letters.pop();
  return cut();
}

/** Breaks text between words. The last line takes all that is left, so a line may still be too wide. */
export function breakLines(text: string, width: number, most: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of text
    .replace(/\s+/g, (gap) => (/^[\xa0\u202f]$/.test(gap) ? gap : ' '))
    .split(/(?<=[ /])/)) {
    const joined = lines.at(-1) + word;
    if (lines.length >= most || (lines.length > 0 && measure(joined.trim()) <= width))
      lines.splice(-1, 1, joined);
    else lines.push(word);
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Lines that all fit. */
export function wrap(text: string, width: number, most: number, measure: Measure): string[] {
  return breakLines(text, width, most, measure).map((line) => shorten(line, width, measure));
}

/** The lines of each text. Those that would be cut to the same words lose their middle, and keep their end. */
export function wrapApart(texts: string[], width: number, most: number, measure: Measure): string[][] {
  const wrapped = texts.map((text) => wrap(text, width, most, measure));
  const keys = wrapped.map(String);
  return wrapped.map((lines, at) => {
    const [text = '', key = ''] = [texts[at], keys[at]];
    if (!key.endsWith('…') || keys.indexOf(key) === keys.lastIndexOf(key)) return lines;

    const letters = [...text].slice(-12);
    while (letters.length > 0 && measure(letters.join('')) > width / 2) letters.shift();
    const end = letters.join('').replace(/^\S* /, '');
    return [...lines.slice(0, -1), shorten(lines.at(-1) ?? '', width - measure(end), measure) + end];
  });
}
