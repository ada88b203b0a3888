import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AGGREGATES } from '../query/aggregate.ts';
import { allRows, tableOfRecords } from '../query/data-table.ts';
import { numbersOf } from './chart-data.ts';
import { drawTable } from './draw-table.ts';

const row = fc.record({
  label: fc.constantFrom(...'abcdefg'),
  day: fc.nat(4000).map((days) => new Date(Date.UTC(2015, 0, days)).toISOString().slice(0, 10)),
  team: fc.constantFrom('red', 'blue', 'green'),
  site: fc.constantFrom('east', 'west'),
  value: fc.option(fc.integer({ min: -500, max: 500 })),
  size: fc.integer({ min: -9999, max: 9999 }).map((count) => count / 100),
});
const rows = fc.array(row, { minLength: 1, maxLength: 120, size: 'max' });

function draw(records, props, most = 2000) {
  const table = tableOfRecords(records);
  // As a view gets it.
  return JSON.parse(JSON.stringify(drawTable(table, allRows(table), props, most)));
}

function naive(records, how) {
  if (how === 'count') return records.length;
  if (records.length === 0) return false;
  const values = records.flatMap(({ value }) => value ?? []).sort((a, b) => a - b);
  if (values.length === 0) return null;
  const total = values.reduce((a, b) => a + b);
  const median =
    (values[Math.floor((values.length - 1) / 2)] + values[Math.ceil((values.length - 1) / 2)]) / 2;
  return expect.closeTo(
    { sum: total, mean: total / values.length, median, min: values[0], max: values.at(-1) }[how],
    8,
  );
}

test('every value of every facet and series, "Other" too, is what its rows come to', () => {
  const holds = (records, aggregate, top) => {
    fc.pre(records.some(({ value }) => value !== null));
    const { panels } = draw(records, {
      x: 'label',
      y: 'value',
      series: 'team',
      facet: 'site',
      aggregate,
      top,
    });
    expect(panels.map(({ name }) => name).sort()).toEqual(
      [...new Set(records.map(({ site }) => site))].sort(),
    );

    for (const { name: site, labels, series } of panels) {
      const slotOf = ({ label }) => (labels.includes(label) ? label : 'Other');
      expect(new Set(labels)).toEqual(new Set(records.map(slotOf)));
      for (const { name: team, values } of series) {
        const own = records.filter((each) => each.site === site && each.team === team);
        expect(values).toEqual(
          labels.map((label) =>
            naive(
              own.filter((each) => slotOf(each) === label),
              aggregate,
            ),
          ),
        );
      }
    }
  };
  fc.assert(fc.property(rows, fc.constantFrom(...AGGREGATES), fc.integer({ min: 1, max: 8 }), holds), {
    seed: 7,
  });
});

test('a count loses no row, however little room there is', () => {
  const props = fc.constantFrom(
    { x: 'day', aggregate: 'count' },
    { x: 'day', aggregate: 'count', timeUnit: 'week', series: 'team' },
    { x: 'size', aggregate: 'count', chart: 'line' },
    { x: 'size', aggregate: 'count', series: 'day' },
    { x: 'size', chart: 'histogram', facet: 'site' },
  );
  const holds = (records, each, most) => {
    const counts = numbersOf(draw(records, each, most).panels.flatMap(({ series }) => series));
    expect(counts.reduce((a, b) => a + b)).toBe(records.length);
    expect(counts.length).toBeLessThanOrEqual(most * 1.5);
  };
  fc.assert(fc.property(rows, props, fc.integer({ min: 40, max: 400 }), holds), { seed: 7, numRuns: 200 });
});

test("a histogram's bar holds the values from its lower bound up to the next", () => {
  const holds = (records, bins) => {
    const [{ edges, series }] = draw(records, { chart: 'histogram', x: 'size', bins }).panels;
    const between = (high, at) => records.filter(({ size }) => size >= edges[at] && size < high).length;
    expect(series[0].values).toEqual(edges.slice(1).map(between));
  };
  fc.assert(fc.property(rows, fc.option(fc.integer({ min: 2, max: 100 }), { nil: undefined }), holds), {
    seed: 7,
  });
});

test('a scatter that is sampled says so, and keeps its extremes', () => {
  const records = Array.from({ length: 5000 }, (_, at) => ({ x: at % 97, y: at === 1234 ? 1e6 : at % 89 }));
  const { panels, notes } = draw(records, { chart: 'scatter', x: 'x', y: 'y' }, 100);
  expect(panels[0].series[0].values).toContain(1e6);
  expect(notes).toEqual([expect.stringMatching(/^Showing a sample of (9\d|100) of 5000 rows/)]);
});
