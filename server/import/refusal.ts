import { LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';

/** The limit on a file's size, as people say it. */
export const SIZE_LIMIT = `${LIMITS.fileBytes / 2 ** 20} MB`;

/** A file within the size limit cannot fill more cells than this, but a sparse one could ask for them. */
const MOST_CELLS = 50_000_000;

/** Titles, notes and a header come on top of the rows. */
export const MOST_LINES = LIMITS.datasetRows + 1000;

/** The error for a file that cannot be read. */
export function refusal(message: string): InputError {
  return new InputError([{ path: '', message }]);
}

/** The error for a file, or the content of one, that is past the size limit. */
export function tooLarge(bytes: number, subject = 'The file is'): InputError {
  const size = `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;
  return refusal(`${subject} ${size}, and the limit is ${SIZE_LIMIT}. Split it, or leave out some columns.`);
}

/** Throws if a table has more rows, columns or cells than a dataset may. */
export function checkShape(rows: number, columns: number, mostRows: number = LIMITS.datasetRows): void {
  const limit = (count: number, noun: string) =>
    `The table has more than the limit of ${count.toLocaleString('en')} ${noun}.`;

  if (rows > mostRows) throw refusal(`${limit(LIMITS.datasetRows, 'rows')} Split it, or leave some out.`);
  if (columns > LIMITS.datasetColumns)
    throw refusal(`${limit(LIMITS.datasetColumns, 'columns')} Leave some out.`);
  if (rows * columns > MOST_CELLS)
    throw refusal(`${limit(MOST_CELLS, 'cells')} Leave out some rows or columns.`);
}
