import { z } from 'zod';
import { isObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { Row } from '../query/data-table.ts';
import { idSchema } from './node-schema.ts';

export const COLUMN_TYPES = ['text', 'number', 'date', 'boolean'] as const;

const columnSchema = z.strictObject({
  name: z.string().min(1).max(LIMITS.titleLength),
  type: z.enum(COLUMN_TYPES),
  unit: z.string().max(8).optional().describe('"%", or the ISO code of a currency. 25% is stored as 0.25.'),
  values: z
    .array(z.string())
    .max(50)
    .optional()
    .describe('Its values, if they are few, for the model to choose from.'),
});

/** Checked by hand: a schema would copy half a million rows, and take seconds over it. */
const rowsSchema = z
  .custom<Row[]>()
  .superRefine((rows: unknown, context) => {
    const fault = faultIn(rows);
    if (fault) context.addIssue({ code: 'custom', ...fault });
  })
  .meta({
    type: 'array',
    maxItems: LIMITS.datasetRows,
    items: { type: 'object', additionalProperties: { type: ['string', 'number', 'boolean', 'null'] } },
  });

export const datasetSchema = z
  .strictObject({
    id: idSchema,
    name: z.string().max(LIMITS.titleLength),
    columns: z
      .array(columnSchema)
      .max(LIMITS.datasetColumns)
      .refine(
        (columns) => new Set(columns.map(({ name }) => name)).size === columns.length,
        'Two columns have one name',
      ),
    rows: rowsSchema.optional(),
    stored: z
      .strictObject({ key: idSchema, length: z.int().min(0) })
      .optional()
      .describe('Inside a studio, where its rows are kept in place of "rows". A project file never has it.'),
  })
  .superRefine(({ rows, columns }, context) => {
    const message = sizeFault(rows?.length ?? 0, columns.length);
    if (message) context.addIssue({ code: 'custom', message, path: ['rows'] });
  });

type Fault = { message: string; path: PropertyKey[] };

export type Dataset = z.infer<typeof datasetSchema>;

/** Why a dataset cannot be of this size. Rows may leave out their empty cells, so a short text can ask for many. */
export function sizeFault(rows: number, columns: number): string | undefined {
  const holds = (most: number, noun: string) =>
    `A dataset holds at most ${most.toLocaleString('en')} ${noun}`;
  if (rows > LIMITS.datasetRows) return holds(LIMITS.datasetRows, 'rows');
  return rows * columns > LIMITS.datasetCells ? holds(LIMITS.datasetCells, 'cells') : undefined;
}

/** Why a value is not a row. */
export function rowFault(row: unknown): Fault | undefined {
  if (!isObject(row)) return { message: 'Expected an object', path: [] };
  for (const name in row) {
    if (row[name] !== null && typeof row[name] === 'object')
      return { message: 'Expected text, a number, true, false or null', path: [name] };
  }
  return undefined;
}

function faultIn(rows: unknown): Fault | undefined {
  if (!Array.isArray(rows)) return { message: 'Expected a list of rows', path: [] };
  for (const [index, row] of rows.entries()) {
    const fault = rowFault(row);
    if (fault) return { ...fault, path: [index, ...fault.path] };
  }
  return undefined;
}
