import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { TABLE_PAGE_SIZE } from '../query/widget-data.ts';
import { columnName, datasetProps } from './dataset-props.ts';
import { component } from './entry.ts';
import { binding, cell, formatProps, replaceableProps, text, toolArguments, toolName } from './prop-types.ts';

export const Table = component({
  group: 'Data',
  help: 'Rows to sort, search and page through. Buttons inside it act on each row, which they read as {{item}}.',
  props: z.strictObject({
    title: text.optional(),
    ...datasetProps,
    tool: toolName
      .optional()
      .describe(
        'A tool that gives the rows. If its result has a larger total, it is asked for pages by offset, limit, search, sort and descending.',
      ),
    arguments: toolArguments.optional(),
    rows: z
      .union([z.array(z.record(z.string(), cell)).max(LIMITS.typedRows), binding])
      .optional()
      .meta({ control: 'rows' }),
    columns: z
      .array(
        z.strictObject({
          name: columnName,
          label: text.optional(),
          ...formatProps,
          format: z.enum([...formatProps.format.unwrap().options, 'text']).optional(),
        }),
      )
      .max(100)
      .optional()
      .describe('Left out, all columns show, each in the format of its type.'),
    sort: columnName.optional().meta({ title: 'Sort by' }),
    descending: z.boolean().optional(),
    pageSize: z
      .int()
      .min(1)
      .max(100)
      .optional()
      .meta({ title: 'Rows on a page', description: `${TABLE_PAGE_SIZE} by default.` }),
    search: z.boolean().optional().meta({ title: 'Search box' }),
    download: z.boolean().optional().meta({ title: 'CSV download' }),
    refreshSeconds: z.int().min(1).max(86_400).optional().meta({ title: 'Refresh every (seconds)' }),
    ...replaceableProps,
  }),
  defaults: {
    title: 'Orders',
    rows: [
      { Order: 'A-1042', Placed: '2026-03-12', Customer: 'Northwind', Total: 248 },
      { Order: 'A-1043', Placed: '2026-03-14', Customer: 'Contoso', Total: 1190.5 },
      { Order: 'A-1044', Placed: '2026-03-15', Customer: 'Fabrikam', Total: 76 },
    ],
    search: true,
    download: true,
  },
  applies(prop, { dataset, tool, sort }) {
    const needs: Record<string, unknown> = {
      where: dataset,
      tool: !dataset,
      arguments: tool && !dataset,
      rows: !dataset && !tool,
      name: !dataset && !tool,
      refreshSeconds: dataset || tool,
      descending: sort,
    };
    return !(prop in needs) || Boolean(needs[prop]);
  },
  children: ['Button'],
  outside: 'Form',
});
