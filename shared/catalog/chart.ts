import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { datasetProps } from './dataset-props.ts';
import { component } from './entry.ts';
import { binding, cell, formatProps, replaceableProps, text } from './prop-types.ts';

export const CHART_KINDS = ['bar', 'line', 'pie'] as const;

export const Chart = component({
  group: 'Data',
  help: 'A bar, line or pie chart of rows.',
  props: z.strictObject({
    title: text.optional(),
    chart: z.enum(CHART_KINDS),
    ...datasetProps,
    rows: z
      .union([z.array(z.record(z.string(), cell)).max(LIMITS.typedRows), binding])
      .optional()
      .meta({ control: 'rows' }),
    x: text.describe('The column of categories or dates, whichever way the bars point.'),
    y: z
      .union([text, z.array(text).min(1)])
      .optional()
      .describe('The column of values, or several for one series each. Not needed for a count.'),
    series: text.optional().describe('A column whose values split the rows into series.'),
    aggregate: z
      .enum(['sum', 'mean', 'median', 'min', 'max', 'count'])
      .optional()
      .describe('Combines rows that share a category. Left out, each row is drawn.'),
    timeUnit: z
      .enum(['day', 'week', 'month', 'quarter', 'year'])
      .optional()
      .describe('Groups ISO dates in the x column before they are combined.'),
    horizontal: z
      .boolean()
      .optional()
      .describe('Lays bars on their side. Left out, they lie down only when their labels need it.'),
    xTitle: text.optional().describe('The title of the category axis.'),
    yTitle: text.optional().describe('The title of the value axis.'),
    ...formatProps,
    downloads: z.boolean().optional().describe('Offers the chart as CSV and SVG.'),
    ...replaceableProps,
  }),
  defaults: {
    title: 'Orders by quarter',
    chart: 'bar',
    x: 'label',
    y: 'value',
    rows: [
      { label: 'Q1', value: 320 },
      { label: 'Q2', value: 410 },
      { label: 'Q3', value: 380 },
      { label: 'Q4', value: 520 },
    ],
  },
});
