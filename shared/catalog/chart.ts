import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { AGGREGATES } from '../query/aggregate.ts';
import { columnName, datasetProps } from './dataset-props.ts';
import { component } from './entry.ts';
import { binding, cell, formatProps, replaceableProps, text } from './prop-types.ts';

export const CHART_KINDS = ['bar', 'line', 'area', 'pie', 'donut', 'scatter', 'histogram'] as const;

export const Chart = component({
  group: 'Data',
  help: 'A bar, line, area, pie, donut or scatter chart of rows, or a histogram.',
  props: z.strictObject({
    title: text.optional(),
    chart: z.enum(CHART_KINDS),
    ...datasetProps,
    rows: z
      .union([z.array(z.record(z.string(), cell)).max(LIMITS.typedRows), binding])
      .optional()
      .meta({ control: 'rows' }),
    x: columnName
      .optional()
      .describe(
        'The column of categories or dates, whichever way the bars point, or of numbers for a scatter or histogram. Left out, each column of values is a category.',
      ),
    y: z
      .union([text, z.array(text).min(1)])
      .optional()
      .describe('The column of values, or several for one series each. Not needed for a count.'),
    series: columnName.optional().describe('A column whose values split the rows into series.'),
    facet: columnName.optional().describe('A column whose values each get a small chart, all on one scale.'),
    stacked: z.boolean().optional().describe('Puts the series of bars or areas on top of each other.'),
    aggregate: z
      .enum(AGGREGATES)
      .optional()
      .describe('Combines rows that share a category. Left out, each row is drawn.'),
    timeUnit: z
      .enum(['day', 'week', 'month', 'quarter', 'year'])
      .optional()
      .describe('Groups ISO dates in the x column before they are combined.'),
    sort: z
      .enum(['label', 'value', 'valueAscending'])
      .optional()
      .describe('The order of the categories: by label, highest first or lowest first.'),
    top: z
      .int()
      .min(1)
      .max(100)
      .optional()
      .describe('Keeps this many categories: the highest, or the lowest if sorted so.'),
    other: z
      .boolean()
      .optional()
      .describe('Whether the categories past `top` are combined as "Other". They are by default.'),
    bins: z.int().min(2).max(100).optional().describe('About how many bars a histogram has.'),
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
  applies(prop, { chart, dataset, top }) {
    const needs: Record<string, unknown> = {
      where: dataset,
      rows: !dataset,
      name: !dataset,
      stacked: chart === 'bar' || chart === 'area',
      horizontal: chart === 'bar',
      bins: chart === 'histogram',
      other: top,
    };
    return !(prop in needs) || Boolean(needs[prop]);
  },
});
