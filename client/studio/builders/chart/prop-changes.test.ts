import { expect, test } from 'vitest';
import { Chart } from '#shared/catalog/chart.ts';
import { tableOfRows } from '#shared/table/table-of-rows.ts';
import { type ChartProps, currentDraft } from './chart-draft.ts';
import { asPairs, forKind, forLists, forNewTable, withSuggestions } from './prop-changes.ts';

const table = tableOfRows(
  Array.from({ length: 366 }, (_, index) => ({
    date: new Date(Date.UTC(2024, 0, index + 1)).toISOString().slice(0, 10),
    rain: 2,
    temp_max: 14,
  })),
);
const rain: ChartProps = { ...Chart.defaults, ...forNewTable(Chart.defaults, table, false) };

test('suggested settings follow a change of column', () => {
  expect(withSuggestions(rain, table, table, { y: 'temp_max' })).toMatchObject({
    chart: 'line',
    aggregate: 'mean',
    title: 'Temp max by month',
    yTitle: 'Monthly average',
  });
});

test('settings that the user chose stay', () => {
  const chosen: ChartProps = { ...rain, title: 'Mine', aggregate: 'max' };
  const changes = withSuggestions(chosen, table, table, { y: 'temp_max' });
  expect({ ...chosen, ...changes }).toMatchObject({ title: 'Mine', aggregate: 'max' });
});

test('a table turns into the lists of what it shows', () => {
  expect(currentDraft({ ...rain, ...asPairs(rain) }).lists?.values).toMatch(/^62, 58, 62, 60, /);
});

test('the format follows a currency sign as it is typed', () => {
  const [before, after] = [
    { values: '5', labels: 'a' },
    { values: '£5', labels: 'a' },
  ];
  expect(forLists(Chart.defaults, before, after)).toMatchObject({ format: 'currency', currency: 'GBP' });
});

test('typed text gives way once the rows change, as by undo', () => {
  const typed = { cells: '', rows: [{ label: 'a', value: 1 }], lists: { values: '1.0', labels: 'a' } };
  expect(currentDraft({ ...Chart.defaults, rows: typed.rows }, typed).lists?.values).toBe('1.0');
  expect(currentDraft(Chart.defaults, typed).lists?.values).toBe('320, 410, 380, 520');
});

test('a pie is not split, and a scatter is not drawn against an id', () => {
  const orders = tableOfRows([{ 'Order ID': 1, Item: 'a', Region: 'b', Units: 2, Revenue: 3 }]);
  const bars: ChartProps = { ...Chart.defaults, x: 'Item', y: 'Units', series: 'Region' };
  expect({ ...bars, ...forKind(bars, orders, 'pie') }.series).toBeUndefined();
  expect(forKind(bars, orders, 'scatter')).toMatchObject({ x: 'Revenue', y: 'Units' });
});
