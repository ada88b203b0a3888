import { expect, test } from 'vitest';
import { readTable } from '../table/read-table.ts';
import { suggestGrouping, suggestKind, suggestWording } from './suggest.ts';
import { suggestColumns } from './suggest-columns.ts';

function suggest(text: string) {
  const table = readTable(text);
  if ('problem' in table) throw new Error(table.problem);
  const columns = suggestColumns(table);
  const grouping = suggestGrouping(table, columns);
  const chart = suggestKind(table, columns, grouping);
  return { ...columns, ...grouping, ...suggestWording(table, columns, grouping), chart };
}

function daily(header: string, cells: string) {
  const day = (index: number) => new Date(Date.UTC(2024, 0, index + 1)).toISOString().slice(0, 10);
  return [header, ...Array.from({ length: 366 }, (_, index) => `${day(index)},${cells}`)].join('\n');
}

test('a year of daily amounts becomes bars of monthly totals', () => {
  expect(suggest(daily('date,rain,temp_max,temp_min', '2,14,6'))).toMatchObject({
    chart: 'bar',
    y: ['rain'],
    timeUnit: 'month',
    aggregate: 'sum',
    title: 'Rain by month',
    yTitle: 'Monthly total',
  });
});

test('daily levels become lines of monthly averages', () => {
  expect(suggest(daily('date,temp_max,temp_min', '14,6'))).toMatchObject({
    chart: 'line',
    y: ['temp_max', 'temp_min'],
    aggregate: 'mean',
  });
});

test('a monthly amount does not share its axis with levels', () => {
  const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'].map((month) => `${month},90,14,6`);
  expect(suggest(['month,rain,temp_max,temp_min', ...months].join('\n'))).toMatchObject({
    chart: 'bar',
    y: ['rain'],
  });
});

test('temperatures share an axis with each other, but not with wind', () => {
  expect(suggest('month,temp_max,temp_min,wind\nJan,7,2,4\nFeb,9,3,4').y).toEqual(['temp_max', 'temp_min']);
});

test('a few columns of like size are drawn side by side', () => {
  expect(suggest('Quarter,Revenue,Budget\nQ1,5,6\nQ2,7,6').y).toEqual(['Revenue', 'Budget']);
});

test('rows in long form are split into series, in their currency', () => {
  expect(suggest('id,Quarter,Region,Sales\n1,Q1,N,€1\n2,Q1,S,€2\n3,Q2,N,€3\n4,Q2,S,€4')).toMatchObject({
    x: 'Quarter',
    y: ['Sales'],
    series: 'Region',
    currency: 'EUR',
  });
});

test('a table with no numbers is counted', () => {
  expect(suggest('Status,Owner\nOpen,A\nOpen,A\nDone,B')).toMatchObject({
    aggregate: 'count',
    title: 'Count by status',
  });
});
