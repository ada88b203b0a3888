import type { Profile } from '../../dashboard/profile.ts';
import { type Shape, shapeOf } from '../../dashboard/shape.ts';
import { type DataTable, tableOfRecords } from '../../query/data-table.ts';
import { cached } from '../../query/dictionary.ts';
import type { PlanData } from '../plan-data.ts';
import { type Term, termOf } from './likeness.ts';
import { isMark, splitWords } from './sentence.ts';
import { singular } from './vocabulary.ts';

/** A column's name, as words to match. */
export interface Name {
  terms: Term[];
  /** Those that must be said to say all of it: no "of", and no unit in brackets. */
  needed: Term[];
}

/** What is worked out once about the data that requests are read against. */
export interface Source {
  table: DataTable;
  shape: Shape;
  names: (Name & { column: Profile })[];
  /** The texts that each column is known to hold. */
  texts: Map<Profile, string[]>;
  /** Whether the table has all the dataset's rows, and not a sample. */
  isWhole: boolean;
}

const MOST_NAME_WORDS = 12;
const MOST_TEXTS = 2000;
const UNIT = /^(?:[kcm]m|k?g|lbs?|m?s|kwh?|[kmg]b|usd|eur|gbp|pct|percent)$/;

/** The source of some data. */
export const sourceOf: (data: PlanData) => Source = cached(({ columns, rows, length }) => {
  const table = tableOfRecords(rows, columns);
  const shape = { ...shapeOf(table), rows: length };
  const texts = shape.columns.flatMap((column, at): [Profile, string[]][] => {
    const own = [...(columns[at]?.values ?? []), ...column.values.slice(0, MOST_TEXTS).map(String)];
    return column.type === 'text' || column.type === 'boolean' ? [[column, [...new Set(own)]]] : [];
  });
  return {
    table,
    shape,
    names: shape.columns.map((column) => ({ column, ...nameOf(column.name) })),
    texts: new Map(texts),
    isWhole: rows.length >= length,
  };
});

/** Whether a word is in a column's name, or is a kind of row. */
export function isInData(word: string, { names, texts }: Source): boolean {
  const said = singular(
    splitWords(word)
      .map(({ text }) => text)
      .join(''),
  );
  const isKind = ([{ role }, values]: [Profile, string[]]) =>
    role === 'category' && values.some((value) => singular(value.toLowerCase()) === said);
  return names.some(({ terms }) => terms.some(({ single }) => single === said)) || [...texts].some(isKind);
}

/** Whether a column holds dates or years. */
export function isTime({ type, role }: Profile): boolean {
  return type === 'date' || role === 'year';
}

/** Whether a column names the rows one by one. */
export function namesRows({ role, type, values }: Profile): boolean {
  return role === 'label' || (role === 'id' && (type !== 'number' || !hasFewValues({ values })));
}

/** Whether a column's numbers are few enough to be kinds, each with a bar of its own. */
export function hasFewValues({ values }: Pick<Profile, 'values'>): boolean {
  return values.length <= 10;
}

/** Prepares a column's name for matching. */
export function nameOf(name: string): Name {
  const wordsIn = (text: string) =>
    splitWords(text)
      .map((word) => word.text)
      .filter((word) => !isMark(word));
  const terms = wordsIn(name).slice(0, MOST_NAME_WORDS).map(termOf);
  const plain = terms.slice(0, wordsIn(name.replace(/(?<=\S) *[([].*/, '')).length);
  const needed = plain.filter(({ text }) => !/^(?:of|the|to|in|per|by|for|and|at|on|is|has)$/.test(text));
  const isUnit = (term: Term, at: number) => at > 0 && at === needed.length - 1 && UNIT.test(term.text);
  return { terms, needed: needed.length > 0 ? needed.filter((term, at) => !isUnit(term, at)) : terms };
}
