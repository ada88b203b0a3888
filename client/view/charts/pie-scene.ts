import type { Problem } from '#shared/chart/chart-data.ts';
import { MAX_SLICES, type Slice, toSlices } from '#shared/chart/slices.ts';
import { sum } from '#shared/query/aggregate.ts';
import { numberFormat } from '#shared/text/number-format.ts';
import { pieKey, type Wedge } from './pie-key.ts';
import { pathPoint } from './scale.ts';
import { colorOf, type Figure, type Frame, type Scene, type Shape } from './scene.ts';
import { label } from './text.ts';

const TURN = 2 * Math.PI;
const GAP = 28;
/** The share of a donut's radius that is its hole. */
const HOLE = 0.56;

/** Light slices take dark text in either theme. */
const LIGHT_COLOR = /-(2|4|5|8|10|12|other)$/;

/** A pie or donut, with a key of names, values and shares beside it or, when narrow, under it. */
export function pieScene(figure: Figure, frame: Frame): Scene | Problem {
  const { width, plotHeight, measure } = frame;
  const [series, ...others] = figure.series;
  const { slices, notes } = toSlices(figure.labels, series?.values ?? []);
  if (!series || slices.length === 0) return { problem: 'A pie needs a value above zero. Try a bar chart.' };
  if (others.length > 0) notes.push(`A pie shows one series. This is “${series.name}”.`);

  const wedges = toWedges(slices, figure);
  const beside = width >= 420 || pieKey(wedges, width, frame).width + GAP + 8 <= width * 0.58;
  const radius = Math.min(plotHeight / 2, beside ? width * 0.21 : 100, width / 2 - 4);
  const key = pieKey(wedges, beside ? width - 2 * radius - GAP - 8 : width, frame);

  const height = beside ? Math.max(2 * radius + 8, key.height) : 2 * radius + 20 + key.height;
  const cx = beside ? (width - key.width - GAP) / 2 : width / 2;
  const cy = beside ? height / 2 : radius + 4;
  const keyLeft = beside ? cx + radius + GAP : (width - key.width) / 2;
  const keyTop = beside ? cy - key.height / 2 : height - key.height;

  const hole = figure.kind === 'donut' ? radius * HOLE : 0;
  const middle = hole ? (hole + radius) / 2 : radius * 0.68;

  const pointIn = ({ startAngle, endAngle, share }: Wedge) => {
    const [angle, distance] = [(startAngle + endAngle) / 2, share === 1 && !hole ? 0 : middle];
    return { x: cx + Math.sin(angle) * distance, y: cy - Math.cos(angle) * distance };
  };
  const sector = (wedge: Wedge, size: number): Shape => {
    const attributes = { d: sectorPath(wedge, cx, cy, size, hole), strokeLinejoin: 'round' };
    return { tag: 'path', attributes, fill: wedge.color, stroke: 'surface' };
  };
  const shareLabel = (wedge: Wedge) => {
    const { x, y } = pointIn(wedge);
    const fits = Math.min(wedge.share * TURN * middle - 8, radius - hole - 2) > measure(wedge.percent);
    return fits
      ? label(wedge.percent, x, y, 'middle', LIGHT_COLOR.test(wedge.color) ? 'ink' : 'on-accent')
      : [];
  };

  return {
    height,
    shapes: [
      ...wedges.map((wedge) => sector(wedge, radius)),
      ...wedges.flatMap(shareLabel),
      ...(hole ? totalIn(hole, cx, cy, wedges, figure, frame) : []),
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

/** Each rim is drawn in halves, since one arc cannot make a full circle. */
function sectorPath(
  { startAngle, endAngle, share }: Wedge,
  cx: number,
  cy: number,
  radius: number,
  hole: number,
): string {
  function rim(size: number, from: number, to: number): string {
    const at = (angle: number) => pathPoint(cx + Math.sin(angle) * size, cy - Math.cos(angle) * size);
    const arcTo = (angle: number) => `A${size} ${size} 0 0 ${Number(to > from)} ${at(angle)}`;
    return at(from) + arcTo((from + to) / 2) + arcTo(to);
  }
  return `M${rim(radius, startAngle, endAngle)}${share < 1 ? 'L' : 'ZM'}${rim(hole, endAngle, startAngle)}Z`;
}

/** The total, in the hole of a donut, if there is a way to write it that fits. */
function totalIn(
  hole: number,
  cx: number,
  cy: number,
  wedges: Wedge[],
  { numbers }: Figure,
  { measure }: Frame,
): Shape[] {
  const total = sum(wedges.map(({ value }) => value));
  const text = numbers
    .labels([total])
    .map((write) => write(total))
    .find((each) => measure(each) < hole * 1.3);
  return text
    ? [
        label(text, cx, cy - 7, 'middle', 'text', { fontSize: 15, fontWeight: 600 }),
        label('Total', cx, cy + 10, 'middle'),
      ]
    : [];
}

function toWedges(slices: Slice[], { numbers, locale, labels, hasOther }: Figure): Wedge[] {
  const [amount = numbers.exact] = numbers.labels(slices.map(({ value }) => value));
  const percent = numberFormat(locale, { style: 'percent' });
  const written = (share: number) => {
    if (share < 0.005) return `<${percent(0.01)}`;
    return share >= 0.995 && slices.length > 1 ? `>${percent(0.99)}` : percent(share);
  };

  let endAngle = 0;
  return slices.map((slice, index) => {
    const startAngle = endAngle;
    endAngle += slice.share * TURN;
    // While there is a colour for each label, it is the same in every facet.
    const tone = labels.length > MAX_SLICES ? index : slice.place;
    const isOther = slice.place === undefined || (hasOther && slice.place === labels.length - 1);
    const color = colorOf(isOther ? undefined : tone);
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
