import { luminanceOf } from '../resource/accent.ts';

const NAMED = new Map(
  Object.entries({
    white: '#fff',
    whitesmoke: '#f5f5f5',
    gainsboro: '#dcdcdc',
    lightgray: '#d3d3d3',
    lightgrey: '#d3d3d3',
    silver: '#c0c0c0',
    darkgray: '#a9a9a9',
    darkgrey: '#a9a9a9',
    gray: '#808080',
    grey: '#808080',
    black: '#000',
    red: '#f00',
    orange: '#ffa500',
    yellow: '#ff0',
    lime: '#0f0',
    green: '#008000',
    cyan: '#0ff',
    blue: '#00f',
    navy: '#000080',
  }),
);

/** The contrast of two colours, from 1 to 21. Undefined unless both are plain and opaque. */
export function contrastOf(one: string, other: string): number | undefined {
  const [first, second] = [channelsOf(one), channelsOf(other)];
  if (!first || !second) return undefined;
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function channelsOf(colour: string): number[] | undefined {
  const text = NAMED.get(colour) ?? colour;
  const short = /^#([\da-f])([\da-f])([\da-f])$/i.exec(text)?.map((digit) => digit + digit);
  const hex = short ?? /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(text);
  if (hex) return hex.slice(1).map((pair) => Number.parseInt(pair, 16));
  return /^rgb\( *(\d+)[ ,]+(\d+)[ ,]+(\d+) *\)$/.exec(text)?.slice(1).map(Number);
}
