import { columnPhrase } from '../chart/column-title.ts';
import { mainColumn, usualAggregate } from '../starters/dataset-chart.ts';
import type { PlanData } from './plan-data.ts';
import { valuesOf } from './refine/columns.ts';

const MOST_OF_A_TYPE = 3;
const MOST_SLICES = 6;

/** Descriptions of views of a dataset, in the names of its columns. The first few differ in kind. */
export function dataStarters(data: PlanData): string[] {
  const { columns } = data;
  const sizeOf = (column: (typeof columns)[number]) => valuesOf(column, data).length;
  const categories = columns
    .filter((column) => sizeOf(column) > 1)
    .sort((a, b) => Number(!a.values) - Number(!b.values))
    .slice(0, MOST_OF_A_TYPE);
  const main = mainColumn(columns);
  const numbers = [...new Set([...(main ? [main] : []), ...columns])]
    .filter(({ type }) => type === 'number')
    .slice(0, MOST_OF_A_TYPE);

  const groups = categories.map(({ name }) => columnPhrase(name));
  const values = numbers.map(({ name }) => columnPhrase(name));
  const measures = numbers.map(
    (column) => `${usualAggregate(column) === 'sum' ? 'total' : 'average'} ${columnPhrase(column.name)}`,
  );
  const [measure] = measures;
  const slices = categories.findLast((column) => sizeOf(column) <= MOST_SLICES);

  return [
    measure && groups[0] && `Bar chart of ${measure} by ${groups[0]}`,
    measure && columns.some(({ type }) => type === 'date') && `Line chart of ${measure} by month`,
    measure &&
      groups[0] &&
      `Dashboard with ${measure} and a bar chart of ${values.at(-1)} by ${groups.at(-1)}`,
    values[1] && `Scatter plot of ${values[0]} against ${values[1]}`,
    slices && `Pie chart of the count by ${columnPhrase(slices.name)}`,
    'Dashboard of the data',
    ...values.map((value) => `Histogram of ${value}`),
    ...groups.flatMap((group) =>
      [...measures, 'the count'].map((each) => `Bar chart of ${each} by ${group}`),
    ),
    'Form for the data',
  ]
    .filter((each) => typeof each === 'string' && each !== '')
    .map(String);
}
