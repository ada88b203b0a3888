import { z } from 'zod';
import { cell } from '../catalog/prop-types.ts';
import type { JsonObject } from '../json.ts';
import type { Dataset } from '../project/schema.ts';
import { AGGREGATES } from '../query/aggregate.ts';
import { OPERATORS } from '../query/where.ts';
import { type Inputs, optionalInputs } from './json-schema.ts';

const MOST_QUERY_ROWS = 2000;

const TIME_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;
const SUMMARIES = [...AGGREGATES, 'distinct'] as const;
const MOST_DESCRIBED = 60;

/** A query as the engine reads it. It holds even if a tool's own input schema is looser. */
export const querySchema = z.object({
  where: z
    .array(
      z.object({
        column: z.string(),
        op: z.enum(OPERATORS),
        value: z.union([cell, z.array(cell).max(200)]).optional(),
      }),
    )
    .max(40)
    .optional(),
  search: z.string().max(1000).optional(),
  groupBy: z.array(z.string()).max(4).optional(),
  timeUnit: z.enum(TIME_UNITS).optional(),
  aggregates: z
    .array(z.object({ aggregate: z.enum(SUMMARIES), column: z.string().optional() }))
    .max(20)
    .optional(),
  sort: z.string().optional(),
  descending: z.boolean().optional(),
  columns: z.array(z.string()).optional(),
  offset: z.int().min(0).optional(),
  limit: z.int().min(1).max(MOST_QUERY_ROWS).optional(),
});

/** The same query as a model is shown it, with a dataset's own columns to choose from. */
export function queryInputs({ columns }: Dataset): Inputs {
  const column = { type: 'string', ...(columns.length > 0 && { enum: columns.map(({ name }) => name) }) };
  const plain = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
  const value = {
    anyOf: [...plain, { type: 'array', items: { anyOf: [...plain, { type: 'null' }] } }],
    description:
      'A list means any of them. Text matches in any case. A date may be a period, such as 2024 or 2024-03.',
  };
  const test = objectOf({ column, op: { type: 'string', enum: OPERATORS }, value }, 'column', 'op');
  const summary = objectOf({ aggregate: { type: 'string', enum: SUMMARIES }, column }, 'aggregate');

  return optionalInputs([
    ['where', listOf(test, 'Keeps the rows that pass every test.')],
    ['search', { type: 'string', description: 'Keeps the rows that hold all these words, in any column.' }],
    ['groupBy', listOf(column, 'Gives one row for each combination of values in these columns.')],
    [
      'timeUnit',
      { type: 'string', enum: TIME_UNITS, description: 'Groups the date columns of groupBy by period.' },
    ],
    [
      'aggregates',
      listOf(
        summary,
        'Figures for each group, or for all rows. Each is named like sum_<column>; a count with no column is named count.',
      ),
    ],
    ['sort', { type: 'string', description: 'A column, or the name of an aggregate.' }],
    ['descending', { type: 'boolean' }],
    ['columns', listOf({ type: 'string' }, 'The columns to give. All by default.')],
    [
      'limit',
      {
        type: 'integer',
        minimum: 1,
        maximum: MOST_QUERY_ROWS,
        description: '50 by default. A page may be cut short to fit.',
      },
    ],
    ['offset', { type: 'integer', minimum: 0 }],
  ]);
}

/** What the model reads about a query tool: the dataset's size, and each column with its type. */
export function describeQuery({ name, columns, rows, stored }: Dataset): string {
  const described = columns.slice(0, MOST_DESCRIBED).map(({ name, type, unit, values }) => {
    const kind = unit === '%' ? 'share, 0.25 is 25%' : (unit ?? type);
    return `${name} (${values ? `one of ${values.join(', ')}` : kind})`;
  });
  const rest = columns.length > MOST_DESCRIBED ? `; and ${columns.length - MOST_DESCRIBED} more` : '';
  const length = stored?.length ?? rows?.length ?? 0;
  return `Filters, sorts, groups and aggregates the ${length} rows of "${name}". Prefer aggregates to reading many rows. Columns: ${described.join('; ')}${rest}.`;
}

function listOf(items: JsonObject, description: string): JsonObject {
  return { type: 'array', items, description };
}

function objectOf(properties: JsonObject, ...required: string[]): JsonObject {
  return { type: 'object', properties, required };
}
