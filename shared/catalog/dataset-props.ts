import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { OPERATORS } from '../query/where.ts';
import { cell, text } from './prop-types.ts';

/** The name of a column of the node's dataset or rows. */
export const columnName = text.meta({ control: 'column' });

export const datasetId = z.string().max(80).meta({ control: 'dataset' });

/** The props of a widget that can show a dataset. */
export const datasetProps = {
  dataset: datasetId
    .optional()
    .describe("Shows a dataset's rows that pass the view's filters, in place of typed-in data."),
  where: z
    .array(
      z.strictObject({
        column: columnName,
        op: z.enum(OPERATORS).meta({ title: 'Test' }),
        value: z.union([cell, z.array(cell).max(LIMITS.options)]).optional(),
      }),
    )
    .max(20)
    .optional()
    .meta({ title: 'Only rows where', description: "Tests that always apply to this widget's dataset." }),
};
