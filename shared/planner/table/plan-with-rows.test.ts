import { expect, test } from 'vitest';
import { planWithRows } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';

const ROWS = [
  { sold_on: '2024-01-05', region: 'North', category: 'Tea', revenue: '$10', avgTemp: 4 },
  { sold_on: '2024-01-20', region: 'South', category: 'Jam', revenue: '$20', avgTemp: 6 },
  { sold_on: '2024-02-03', region: 'North', category: 'Jam', revenue: '$30', avgTemp: 8 },
  { sold_on: '2024-03-09', region: 'North', category: 'Tea', revenue: '$40', avgTemp: 10 },
];

// Model-labelled.
test.each([
  ['revenue by region', 'Revenue by region | bar(sum revenue by region) down USD'],
  [
    'average revenu for each of the categories',
    'Average revenue by category | bar(mean revenue by category) down USD',
  ],
  [
    'line chart of monthly revenue by reigon',
    'Revenue by month and region | line(sum revenue by sold_on month and region) USD',
  ],
  ['number of days by category', 'Days by category | bar(count by category) down'],
  ['highest temperature per region', 'Highest avgTemp by region | bar(max avgTemp by region) down'],
  ['pie chart of regions in Spain', 'Rows by region | pie(count by region) down | unused: Spain'],
  ['what is the total revenue in the North?', 'Total revenue (North) | Total revenue (North)=80 USD'],
  ['bar chart: a 1, b 2', 'Bar chart | bar(a=1;b=2)'],
  ['form with region and notes', 'Form | Region[North;South] | Notes:textarea'],
  [
    'form from this data',
    'Form from this data | Sold on:date | Region[North;South] | Category[Tea;Jam] | Revenue:number | avgTemp:number',
  ],
  [
    'dashboard with total revenue, number of orders, revenue by category, a filter by region and revenue in Spain',
    'Dashboard | Total revenue=100 USD | Number of orders=4 | Revenue by category bar(sum revenue by category) down USD | unused: revenue in Spain',
  ],
])('builds %j on the rows', (description, expected) => {
  expect(sketch(planWithRows(description, ROWS))).toBe(expected);
});

test('draws the trend of a table that has a column for each year', () => {
  const rows = ['Oak', 'Elm', 'Ash'].map((tree, at) => ({
    tree,
    'Count 2021': 10 + at,
    'Count 2022': 14 + at,
    'Count 2023': 19 + at,
  }));
  expect(sketch(planWithRows('Oak vs Elm over time', rows))).toBe(
    'Count over time (Oak and Elm) | line(sum Count 2021,Count 2022,Count 2023 and tree)',
  );
});

test('keeps only the columns that a chart draws', () => {
  const rows = ROWS.map(({ region }, index) => ({ region, revenue: 10 * (index + 1) }));
  expect(planWithRows('revenue by region', ROWS)).toHaveProperty('draft.root.children.0.props.rows', rows);
});

test.each(['qwzx blorp', 'chart of unicorns'])('lists the columns when %j names none', (description) => {
  expect(planWithRows(description, ROWS)).toMatchObject({
    ok: false,
    message: expect.stringContaining('“region”'),
  });
});
