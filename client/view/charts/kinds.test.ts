import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { isRound } from '#shared/chart/chart-query.ts';
import { drawRows } from '#shared/chart/draw-rows.ts';
import { pairedRows } from '#shared/starters/drafts.ts';
import { smallAddOns } from '../small-add-ons.ts';
import { toFigures } from './figure.ts';
import { layOut } from './kinds.ts';
import type { Scene, Shape } from './scene.ts';

type Props = Partial<Resolved<'Chart'>>;

const measure = (text: string) => text.length * 7;

function sceneOf(labels: string[], values: (number | null)[], more: Props = {}, width = 480): Scene {
  const props: Resolved<'Chart'> = { chart: 'bar', ...pairedRows(labels, values), ...more };
  const data = drawRows(props);
  if ('problem' in data) throw new Error(data.problem);
  const scene = layOut(toFigures(data, props, 'en-US'), { width, plotHeight: 200, measure }, smallAddOns);
  if ('problem' in scene) throw new Error(scene.problem);
  return scene;
}

const texts = ({ shapes }: Scene) => shapes.flatMap(({ text }) => text ?? []);
const bars = ({ shapes }: Scene) => shapes.filter(({ tag }) => tag === 'rect').map(boxOf);

function boxOf({ attributes, text }: Shape) {
  const [, right = 0, down = 0] = /^translate\((\S+) (\S+?)\)/.exec(String(attributes.transform)) ?? [];
  const [x, y] = [Number(attributes.x) + Number(right), Number(attributes.y) + Number(down)];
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

const TWO_TEAMS = {
  series: 'team',
  rows: [
    { label: 'a', team: 'red', value: 30 },
    { label: 'a', team: 'blue', value: 10 },
  ],
};

test('a stack puts each bar on the last, and says its total', () => {
  const scene = sceneOf([], [], { ...TWO_TEAMS, stacked: true });
  const [red, blue] = bars(scene).slice(2);
  expect([blue.x, blue.y + blue.height, blue.height * 3]).toEqual(
    [red.x, red.y, red.height].map((at) => expect.closeTo(at)),
  );
  expect(scene.detail(0).entries.map(({ name, value }) => `${name} ${value}`)).toEqual([
    'red 30',
    'blue 10',
    'Total 40',
  ]);
});

test('facets share one scale, and name themselves in a tooltip', () => {
  const scene = sceneOf([], [], { rows: TWO_TEAMS.rows, facet: 'team' });
  const [red, blue] = bars(scene);
  expect(red.height).toBeCloseTo(3 * blue.height);
  expect(scene.detail(scene.placeAt(blue.x, blue.y)).title).toBe('blue, a');
});

test('a scatter places each row by two numbers, and names its axes', () => {
  const rows = [10, 20, 50].map((body_mass, at) => ({ body_mass, value: at }));
  const scene = sceneOf([], [], { chart: 'scatter', rows, x: 'body_mass' });
  const at = (place: number) => scene.detail(place).x;
  expect((at(2) - at(1)) / (at(1) - at(0))).toBeCloseTo(3);
  expect(texts(scene)).toEqual(expect.arrayContaining(['Body mass', 'Value']));
});

test('a donut says its total, and decimals are as asked', () => {
  expect(texts(sceneOf(['a', 'b'], [1, 2.5], { chart: 'donut', decimals: 2 }))).toEqual(
    expect.arrayContaining(['3.50', 'Total', '1.00', '2.50']),
  );
});

test('long names that start alike keep their ends', () => {
  const labels = Array.from({ length: 70 }, (_, at) => `Product with a long name ${at}`);
  const names = texts(sceneOf(labels, Array(70).fill(1), {}, 288)).filter((text) => text.startsWith('Prod'));
  expect(new Set(names).size).toBe(70);
  expect(names[42]).toMatch(/….*42$/);
});

test('pies in facets have no legend of series, whose colours would be those of slices', () => {
  const rows = TWO_TEAMS.rows.flatMap((row) => ['x', 'y'].map((site) => ({ ...row, site })));
  expect(texts(sceneOf([], [], { chart: 'pie', rows, series: 'team', facet: 'site' }))).not.toContain('blue');
});

const LOOKS: Props[] = [
  {},
  { horizontal: true },
  { horizontal: false },
  { series: 'team' },
  { series: 'team', stacked: true, aggregate: 'sum' },
  { series: 'team', stacked: true, horizontal: true },
  { facet: 'team', sort: 'value', top: 5 },
  { chart: 'line' },
  { chart: 'line', facet: 'team' },
  { chart: 'area', series: 'team', stacked: true },
  { chart: 'pie' },
  { chart: 'donut' },
  { chart: 'donut', facet: 'team' },
  { chart: 'scatter', x: 'size', series: 'team' },
  { chart: 'histogram', x: 'value', y: undefined },
  { chart: 'histogram', x: 'value', y: undefined, facet: 'team' },
];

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
    const rows = labels.map((label, at) => ({
      label,
      value: values[at] ?? null,
      size: at * factor,
      team: labels[at % 3],
    }));
    const scene = sceneOf([], [], { rows, ...look }, width);
    expect(JSON.stringify(scene.shapes)).not.toMatch(/NaN|Infinity|:null/);
    if (!isRound(look.chart)) expect(scene.placeAt(scene.detail(0).x, scene.detail(0).y)).toBe(0);

    const boxes = scene.shapes
      .filter(({ text, attributes }) => text && !String(attributes.transform).includes('rotate'))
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
    numRuns: 40,
  });
});
