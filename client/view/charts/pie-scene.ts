import type { Problem } from '#shared/chart/read-rows.ts';
import { type Slice, toSlices } from '#shared/chart/slices.ts';
import { pieKey, type Wedge } from './pie-key.ts';
import { pathPoint } from './scale.ts';
import { colorOf, type Figure, type Frame, type Scene, type Shape } from './scene.ts';
import { label } from './text.ts';

const TURN = 2 * Math.PI;
const GAP = 28;

/** Light slices take dark text in either theme. */
const LIGHT_COLOR = /-(2|4|5|8|10|12|other)$/;

/** A pie, with a key of names, values and shares beside it or, when narrow, under it. */
export function pieScene(figure: Figure, frame: Frame): Scene | Problem {
  const { width, plotHeight, measure } = frame;
  const [series, ...others] = figure.series;
  const { slices, notes } = toSlices(figure.labels, series?.values ?? []);
  if (!series || slices.length === 0) return { problem: 'A pie needs a value above zero. Try a bar chart.' };
  if (others.length > 0) notes.push(`A pie shows one series. This is “${series.name}”.`);

  const wedges = toWedges(slices, figure);
  const beside = width >= 420;
  const radius = Math.min(plotHeight / 2, beside ? width * 0.21 : 100, width / 2 - 4);
  const key = pieKey(wedges, beside ? width - 2 * radius - GAP - 8 : width, frame);

  const height = beside ? Math.max(2 * radius + 8, key.height) : 2 * radius + 20 + key.height;
  const cx = beside ? (width - key.width - GAP) / 2 : width / 2;
  const cy = beside ? height / 2 : radius + 4;
  const keyLeft = beside ? cx + radius + GAP : (width - key.width) / 2;
  const keyTop = beside ? cy - key.height / 2 : height - key.height;

  const pointIn = ({ startAngle, endAngle, share }: Wedge) => {
    const [angle, distance] = [(startAngle + endAngle) / 2, share === 1 ? 0 : radius * 0.68];
    return { x: cx + Math.sin(angle) * distance, y: cy - Math.cos(angle) * distance };
  };
  const sector = (wedge: Wedge, size: number): Shape => {
    const attributes = { d: sectorPath(wedge, cx, cy, size), strokeLinejoin: 'round' };
    return { tag: 'path', attributes, fill: wedge.color, stroke: 'surface' };
  };
  const shareLabel = (wedge: Wedge) => {
    const { x, y } = pointIn(wedge);
    const fits = wedge.share * TURN * radius * 0.68 > measure(wedge.percent) + 8;
    return fits
      ? label(wedge.percent, x, y, 'middle', LIGHT_COLOR.test(wedge.color) ? 'ink' : 'on-accent')
      : [];
  };

  return {
    height,
    shapes: [
      ...wedges.map((wedge) => sector(wedge, radius)),
      ...wedges.flatMap(shareLabel),
      ...key.draw(keyLeft, keyTop),
    ],
    notes,
    count: wedges.length,
    placeAt(x, y) {
      if (Math.hypot(x - cx, y - cy) > radius) return x < keyLeft ? undefined : key.rowAt(y - keyTop);
      const angle = (Math.atan2(x - cx, cy - y) + TURN) % TURN;
      return wedges.findLastIndex(({ startAngle }) => startAngle <= angle);
    },
    detail(place) {
      const wedge = wedges[place];
      if (!wedge) throw new RangeError(`The pie has no slice ${place}.`);
      const entry = { color: wedge.color, name: wedge.percent, value: figure.numbers.exact(wedge.value) };
      const highlight = [sector(wedge, radius + 4), shareLabel(wedge)].flat();
      return { ...pointIn(wedge), title: wedge.label, entries: [entry], highlight };
    },
  };
}

/** The rim is drawn in halves, since one arc cannot make a full circle. */
function sectorPath({ startAngle, endAngle, share }: Wedge, cx: number, cy: number, radius: number): string {
  const rim = (angle: number) => pathPoint(cx + Math.sin(angle) * radius, cy - Math.cos(angle) * radius);
  const arcTo = (angle: number) => `A${radius} ${radius} 0 0 1 ${rim(angle)}`;
  return `M${rim(startAngle)}${arcTo((startAngle + endAngle) / 2)}${arcTo(endAngle)}${share < 1 ? `L${cx} ${cy}` : ''}Z`;
}

function toWedges(slices: Slice[], { numbers, locale }: Figure): Wedge[] {
  const [amount = numbers.exact] = numbers.labels(slices.map(({ value }) => value));
  const percent = new Intl.NumberFormat(locale, { style: 'percent' }).format;
  const written = (share: number) => {
    if (share < 0.005) return `<${percent(0.01)}`;
    return share >= 0.995 && slices.length > 1 ? `>${percent(0.99)}` : percent(share);
  };

  let endAngle = 0;
  return slices.map((slice, index) => {
    const startAngle = endAngle;
    endAngle += slice.share * TURN;
    const color = slice.folded ? 'series-other' : colorOf(index);
    return {
      ...slice,
      color,
      startAngle,
      endAngle,
      amount: amount(slice.value),
      percent: written(slice.share),
    };
  });
}
