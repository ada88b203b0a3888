import { LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';

/** The limit on a file's size, as people say it. */
export const SIZE_LIMIT = `${LIMITS.fileBytes / 2 ** 20} MB`;

/** Titles, notes and a header come on top of the rows. */
export const MOST_LINES = LIMITS.datasetRows + 1000;

/** The same, in cells. */
export const SPARE_CELLS = 100_000;

/** The error for a file that cannot be read. */
export function refusal(message: string): InputError {
  return new InputError([{ path: '', message }]);
}

/** The error for a file, or the content of one, that is past the size limit. */
export function tooLarge(bytes: number, subject = 'The file is'): InputError {
  const size = `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;
  return refusal(`${subject} ${size}, and the limit is ${SIZE_LIMIT}. Split it, or leave out some columns.`);
}

/** The error for too many of something. */
export function overLimit(subject: string, limit: number, noun: string, advice: string): InputError {
  return refusal(`${subject} more than the limit of ${limit.toLocaleString('en')} ${noun}. ${advice}`);
}

/** Throws if a table has more rows, columns or cells than a dataset may. */
export function checkShape(rows: number, columns: number, mostRows: number = LIMITS.datasetRows): void {
  if (rows > mostRows)
    throw overLimit('The table has', LIMITS.datasetRows, 'rows', 'Split it, or leave some out.');
  if (columns > LIMITS.datasetColumns)
    throw overLimit('The table has', LIMITS.datasetColumns, 'columns', 'Leave some out.');
  checkCells(rows * columns, mostRows > LIMITS.datasetRows ? SPARE_CELLS : 0);
}

/** Throws if a table has more cells than a dataset may. */
export function checkCells(cells: number, spare = 0): void {
  if (cells > LIMITS.datasetCells + spare)
    throw overLimit(
      'The table has',
      LIMITS.datasetCells,
      'cells',
      'Empty ones count. Leave out some rows or columns.',
    );
}
