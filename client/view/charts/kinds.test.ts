import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { chartData } from '#shared/chart/chart-data.ts';
import { pairedRows } from '#shared/starters/drafts.ts';
import { toFigure } from './figure.ts';
import { LAYOUTS } from './kinds.ts';
import type { Scene, Shape } from './scene.ts';

type Props = Partial<Resolved<'Chart'>>;

const measure = (text: string) => text.length * 7;

function sceneOf(labels: string[], values: (number | null)[], more: Props = {}, width = 480): Scene {
  const props: Resolved<'Chart'> = { chart: 'bar', ...pairedRows(labels, values), ...more };
  const data = chartData(props);
  if ('problem' in data) throw new Error(data.problem);
  const scene = LAYOUTS[props.chart](toFigure(data, props, 'en-US'), { width, plotHeight: 200, measure });
  if ('problem' in scene) throw new Error(scene.problem);
  return scene;
}

const texts = ({ shapes }: Scene) => shapes.flatMap(({ text }) => text ?? []);
const bars = ({ shapes }: Scene) => shapes.filter(({ tag }) => tag === 'rect').map(boxOf);

function boxOf({ attributes, text }: Shape) {
  const [x, y] = [Number(attributes.x), Number(attributes.y)];
  if (text === undefined) return { x, y, width: Number(attributes.width), height: Number(attributes.height) };
  const before = ['start', 'middle', 'end'].indexOf(String(attributes.textAnchor)) / 2;
  return { x: x - before * measure(text), y: y - 9, width: measure(text), height: 10 };
}

test('bars are in proportion, on either side of one baseline', () => {
  const [up, down] = bars(sceneOf(['a', 'b'], [100, -50]));
  expect(up?.height).toBeCloseTo(2 * Number(down?.height));
  expect(down?.y).toBeCloseTo(Number(up?.y) + Number(up?.height));
});

test('a zero, a gap and a very small value each look different', () => {
  const scene = sceneOf(['a', 'b', 'c', 'd'], [0, null, 1, 9000]);
  expect(texts(scene).slice(-4)).toEqual(['0', '–', '1', '9,000']);
  expect(bars(scene).map(({ height }) => height >= 1)).toEqual([true, true]);
  expect(scene.detail(1).entries[0]?.value).toBe('No value');
});

test('bars lie down to name each of many categories, unless told to stand', () => {
  const labels = Array.from({ length: 60 }, (_, index) => `Team ${String.fromCharCode(0x410 + index)}`);
  const values = labels.map((_, index) => index + 1);
  expect(texts(sceneOf(labels, values))).toEqual(expect.arrayContaining(labels));
  expect(new Set(bars(sceneOf(labels, values, { horizontal: false })).map(({ x }) => x)).size).toBe(60);
});

test('a line breaks at a gap, and a lone point says its value', () => {
  const { shapes } = sceneOf([...'abcde'], [1, 2, null, 4, 5], { chart: 'line' });
  const path = shapes.find(({ stroke }) => stroke === 'series-1');
  expect(String(path?.attributes.d).replace(/[^ML]/g, '')).toBe('MLML');
  expect(texts(sceneOf(['a'], [42], { chart: 'line' }))).toContain('42');
});

test('a line spaces years by their distance', () => {
  const scene = sceneOf(['1990', '2000', '2002'], [1, 2, 3], { chart: 'line' });
  const at = (place: number) => scene.detail(place).x;
  expect((at(1) - at(0)) / (at(2) - at(1))).toBeCloseTo(5);
});

test('a time axis names each year once', () => {
  const scene = sceneOf(['2023-11', '2023-12', '2024-01'], [1, 2, 3]);
  expect(texts(scene).join(' ')).toContain('Nov 2023 Dec Jan 2024');
});

test('several series get a legend', () => {
  const rows = [{ label: 'a', temp_max: 2, temp_min: 1 }];
  expect(texts(sceneOf([], [], { rows, y: ['temp_max', 'temp_min'] })).slice(0, 2)).toEqual([
    'Temp max',
    'Temp min',
  ]);
});

const LOOKS: Props[] = [{}, { horizontal: true }, { horizontal: false }, { chart: 'line' }, { chart: 'pie' }];

test.each(LOOKS)('%j keeps level text inside the chart and apart, and can be pointed at', (look) => {
  const words = fc.lorem({ maxCount: 8 });
  const day = fc.nat(2000).map((days) => new Date(Date.UTC(2020, 0, days)).toISOString().slice(0, 10));
  const labelLists = fc.oneof(
    ...[words, day].map((label) => fc.uniqueArray(label, { minLength: 1, maxLength: 40, size: 'max' })),
  );
  const numbers = fc.array(fc.option(fc.integer({ min: -999, max: 999 })));
  const scale = fc.constantFrom(1e-9, 1e-4, 0.01, 1, 1e3, 1e10, 1e20);

  const holds = (labels: string[], more: (number | null)[], factor: number, width: number) => {
    const values = [7, ...more].map((value) => value && value * factor);
    const scene = sceneOf(labels, values, look, width);
    expect(JSON.stringify(scene.shapes)).not.toMatch(/NaN|Infinity|:null/);
    if (look.chart !== 'pie') expect(scene.placeAt(scene.detail(0).x, scene.detail(0).y)).toBe(0);

    const boxes = scene.shapes
      .filter(({ text, attributes }) => text && !attributes.transform)
      .map((shape) => ({ ...boxOf(shape), text: shape.text }));
    const outside = boxes.filter(
      (box) => box.x < -1 || box.x + box.width > width + 1 || box.y < 0 || box.y + box.height > scene.height,
    );
    const touching = boxes.filter((a) =>
      boxes.some((b) => a !== b && a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 10),
    );
    expect({ outside, touching }).toEqual({ outside: [], touching: [] });
  };
  fc.assert(fc.property(labelLists, numbers, scale, fc.constantFrom(258, 448, 828), holds), {
    seed: 1,
    numRuns: 80,
  });
});
