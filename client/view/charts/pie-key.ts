import type { Slice } from '#shared/chart/slices.ts';
import { legendEntry } from './legend.ts';
import { type Frame, greatest, type Shape } from './scene.ts';
import { LINE, label, wrap } from './text.ts';

/** A slice, ready to draw. */
export interface Wedge extends Slice {
  color: string;
  startAngle: number;
  endAngle: number;
  /** The value and the share, as they are written. */
  amount: string;
  percent: string;
}

interface Key {
  width: number;
  height: number;
  rowAt(y: number): number | undefined;
  draw(x: number, y: number): Shape[];
}

/** A small table: name, value, share. */
export function pieKey(wedges: Wedge[], room: number, { measure }: Frame): Key {
  const shareWidth = greatest(wedges.map(({ percent }) => measure(percent))) + 12;
  const figuresWidth = greatest(wedges.map(({ amount }) => measure(amount))) + 16 + shareWidth;

  let height = 0;
  const rows = wedges.map((wedge) => {
    const lines = wrap(wedge.label, room - figuresWidth - 18, 2, measure);
    const top = height;
    height += Math.max(lines.length, 1) * LINE + 6;
    return { ...wedge, lines, top };
  });
  const natural = greatest([0, ...rows.flatMap(({ lines }) => lines.map(measure))]) + 16 + figuresWidth;
  const width = Math.min(room - 2, Math.max(natural, 180));

  return {
    width,
    height,
    rowAt: (y: number) => (y < 0 || y > height ? undefined : rows.findLastIndex(({ top }) => top <= y)),
    draw: (x: number, keyTop: number) =>
      rows.flatMap(({ lines: [first = '', second], top, color, amount, percent }) => {
        const y = keyTop + top + 11;
        return [
          ...legendEntry(first, color, x, y),
          ...(second ? [label(second, x + 16, y + LINE, 'start', 'text')] : []),
          label(amount, x + width - shareWidth, y, 'end', 'text'),
          label(percent, x + width, y, 'end'),
        ];
      }),
  };
}
