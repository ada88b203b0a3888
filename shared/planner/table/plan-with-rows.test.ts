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
  ['revenue by region', 'Revenue by region | bar(sum revenue by region) USD'],
  ['average revenu for each of the categories', 'Revenue by category | bar(mean revenue by category) USD'],
  [
    'line chart of monthly revenue by reigon',
    'Revenue by month | line(sum revenue by sold_on month and region) USD',
  ],
  ['pie chart of regions', 'Count by region | pie(count by region)'],
  ['number of days by category', 'Count by category | bar(count by category)'],
  ['highest temperature per region', 'avgTemp by region | bar(max avgTemp by region)'],
  [
    'horizontal bar chart of revenue by region in Spain',
    'Revenue by region | horizontal bar(sum revenue by region) USD | unused: spain',
  ],
  ['bar chart: a 1, b 2', 'Bar chart | bar(a=1;b=2)'],
  ['form with region and notes', 'Form | Region[North;South] | Notes:textarea'],
  [
    'form from this data',
    'Form from this data | Sold on:date | Region[North;South] | Category[Tea;Jam] | Revenue:number | avgTemp:number',
  ],
  [
    'dashboard with total revenue, number of orders, top regions by revenue, revenue by category and revenue in Spain',
    'Dashboard | Total revenue=100 USD | Number of orders=4 | Top regions by revenue horizontal bar(sum revenue by region) | Revenue by category bar(sum revenue by category) USD | unused: revenue in Spain',
  ],
])('builds %j on the rows', (description, expected) => {
  expect(sketch(planWithRows(description, ROWS))).toBe(expected);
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
