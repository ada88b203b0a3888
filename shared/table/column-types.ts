import type { Cell, Column } from '../query/data-table.ts';
import type { AnyDateOrder } from './parse-date.ts';
import type { DecimalMark } from './parse-number.ts';

/** How numbers and dates are written. */
export interface Notation {
  decimal?: DecimalMark;
  dateOrder?: AnyDateOrder;
}

/** What is known about a column apart from its cells. */
export interface Guidance {
  /** The user's word on this column, which wins over its cells. */
  forced?: Notation & { type?: Column['type'] };
  /** For what its cells leave open. */
  fallback?: Notation;
}

/** A cell that could be read in more than one way, and the setting that decides. */
export interface OpenQuestion {
  about: keyof Notation;
  example: string;
  /** The values of the setting, each with the cell as it would then be read. */
  readings: [string, string][];
  /** The value that was used. With none, the column is text. */
  used?: string;
  /** Its cells disagree, so that no other column can speak for it. */
  isMixed?: boolean;
}

export interface TypedColumn extends Column {
  values: Cell[];
  /** The cells that are not of the column's type, by position. They stay as text. */
  strays: number[];
  doubt?: OpenQuestion;
  /** What its cells prove, which is a clue to the columns beside it. */
  told?: Notation;
  /** What the user should know of how it was read. Each goes on from the column's name. */
  remarks: string[];
}
