import { z } from 'zod';
import { COLUMN_TYPES } from '../project/dataset-schema.ts';
import type { Dataset } from '../project/schema.ts';
import type { Row } from '../query/data-table.ts';
import type { DraftView } from '../starters/draft.ts';

const reading = {
  /** What comes first in 03/04/05. */
  dateOrder: z.enum(['day', 'month', 'year']).optional(),
  decimal: z.enum(['.', ',']).optional(),
};

/** What the user has settled about a file. All that is left out is detected. */
export const tableOptions = z.strictObject({
  sheet: z.string().max(200).optional(),
  /** The line or row of the header, counting from 1. Zero if there is none. */
  headerRow: z.int().min(0).optional(),
  delimiter: z.string().min(1).max(1).optional(),
  encoding: z.string().max(40).optional(),
  ...reading,
  /** By the column's name as it was detected. These win over the settings for the whole file. */
  columns: z
    .array(z.strictObject({ name: z.string(), type: z.enum(COLUMN_TYPES).optional(), ...reading }))
    .optional(),
});

export type TableOptions = z.infer<typeof tableOptions>;

/** A column that can be read in more than one way, with nothing in the file to decide. */
export interface Doubt {
  column: string;
  /** The option that settles it. */
  about: keyof typeof reading;
  /** A sentence that names the column and shows one of its cells. */
  question: string;
  /** Each with that cell as it would then be read. */
  choices: { value: string; label: string }[];
  /** The choice that was used meanwhile. With none, the column stays text. */
  assumed?: string;
}

/** How a file was read. */
export interface ReadingReport {
  /** Such as `CSV, semicolons, windows-1252`. */
  format: string;
  headerRow?: number;
  sheets?: string[];
  sheet?: string;
  /** All that was left out, renamed or could not be read as its column's type. */
  warnings: string[];
  doubts: Doubt[];
}

/** What the dataset routes answer. */
export interface StoredDataset {
  key: string;
  length: number;
  columns: Dataset['columns'];
  firstRows: Row[];
  /** These are known only if the rows were read from a file here. */
  file?: { name: string; options: TableOptions; report: ReadingReport };
  dashboard?: DraftView;
}

/** Sent while a file is being read. */
export interface ImportProgress {
  step: 'reading' | 'storing';
  /** From 0 to 1, of this step. */
  done: number;
}
