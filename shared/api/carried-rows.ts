import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { datasetSchema } from '../project/dataset-schema.ts';
import { idSchema } from '../project/node-schema.ts';
import type { Dataset, Project } from '../project/schema.ts';
import type { Cell, DataTable } from '../query/data-table.ts';
import type { StoredDataset } from './datasets.ts';

/** Enough for the offline planner to tell what the columns hold. */
const SAMPLE_ROWS = 300;
const SAMPLE_CELLS = 30_000;

/** Where the server keeps no rows, a request that names some can bring them along. */
export const carryingRequest = z.object({
  carriedRows: z
    .array(z.object({ key: idSchema, columns: datasetSchema.shape.columns, packed: z.string() }))
    .max(LIMITS.datasets)
    .optional(),
});

export type CarriedRows = NonNullable<z.infer<typeof carryingRequest>['carriedRows']>[number];

/** What such a server answers an import with. `packed` is the table's parts, one a line, gzipped, in base64. */
export interface HandedDataset extends StoredDataset {
  packed?: string;
}

/** What `POST /api/project-files` answers. */
export interface ReadProject {
  project: Project;
  notes: string[];
  datasets: HandedDataset[];
}

/** A table from its parts, each the JSON of some rows of every column. Throws if they are anything else. */
export function tableOfParts(columns: Dataset['columns'], parts: string[]): DataTable {
  const cells = columns.map((): Cell[] => []);
  for (const part of parts) {
    const piece: unknown = JSON.parse(part);
    if (!isPiece(piece) || piece.length !== columns.length)
      throw new Error('Expected a list of cells for each column');
    for (const [at, column] of cells.entries()) for (const cell of piece[at] ?? []) column.push(cell);
  }
  return {
    columns: columns.map(({ values: _values, ...column }) => column),
    cells,
    length: cells[0]?.length ?? 0,
  };
}

/** Some positions, spread evenly over a table. */
export function sampleRows({ length, columns }: DataTable): number[] {
  const count = Math.min(length, SAMPLE_ROWS, Math.ceil(SAMPLE_CELLS / columns.length));
  return Array.from({ length: count }, (_, at) => Math.floor((at * length) / count));
}

function isPiece(piece: unknown): piece is Cell[][] {
  const isCell = (cell: unknown) => cell === null || typeof cell !== 'object';
  return (
    Array.isArray(piece) &&
    piece.every((cells) => Array.isArray(cells) && cells.length === piece[0].length && cells.every(isCell))
  );
}
