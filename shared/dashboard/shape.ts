import { toText } from '../json.ts';
import type { Cell, DataTable } from '../query/data-table.ts';
import { dictionaryOf } from '../query/dictionary.ts';
import { isProjected, means, wordsOf } from './column-words.ts';
import { periodFamilies } from './families.ts';
import { isMeasure, middleOf, type Profile, profileTable, sizeOf } from './profile.ts';
import { totalColumn, totalRows } from './totals.ts';

/** What a table is about. Every list has the most telling column first. */
export interface Shape {
  rows: number;
  columns: Profile[];
  /** Its date, or else its year. */
  time?: Profile;
  /** What names a row, or a kind of row. */
  label?: Profile;
  categories: Profile[];
  measures: Profile[];
  /** Runs of columns that hold one measure for several periods. */
  periods: Profile[][];
  /** The columns that the first measure is the sum of. */
  parts: Profile[];
  /** The labels of the rows that are totals of others. */
  totals: Cell[];
  /** Whether sums mean anything, which they do not if other rows may be subtotals too. */
  canSum: boolean;
}

/** Reads a table's shape from its columns' names and values. */
export function shapeOf(table: DataTable): Shape {
  const columns = profileTable(table);
  const withRole = (role: Profile['role']) => columns.filter((column) => column.role === role);
  const [time] = [...best(withRole('date'), ({ filled }) => Math.round(filled * 5)), ...withRole('year')];
  const [label] = best(withRole('label'), labelScore);

  const numbers = columns.filter(({ type, role }) => type === 'number' && !['id', 'year'].includes(role));
  const total = totalColumn(numbers.filter((column) => isMeasure(column) || column.role === 'category'));
  const periods = time ? [] : periodFamilies(columns.filter(isMeasure));
  const ranked = best(columns.filter(isMeasure), (column) => measureScore(column, columns));
  const leading = [
    periods.length === 0 && total,
    ...periods.map((run) => run.findLast(({ filled }) => filled > 0.3)),
  ].filter((column) => !!column);
  const measures = [...new Set([...leading, ...ranked.filter((column) => !periods.flat().includes(column))])];

  const amount = measures.find(({ role }) => role === 'amount');
  const totals = label && amount ? totalRows(label, amount) : [];
  const isLoneTotal =
    totals.length === 1 &&
    label !== undefined &&
    amount !== undefined &&
    addsUpTheRest(amount, label.cells.indexOf(totals[0] ?? null));
  return {
    rows: table.length,
    columns,
    time,
    label,
    categories: withoutTwins(
      best(
        withRole('category').filter((column) => !total || column.type !== 'number'),
        categoryScore,
      ),
    ),
    measures,
    periods,
    parts:
      total && periods.length === 0 ? numbers.filter((column) => column !== total && sizeOf(column) > 0) : [],
    totals,
    canSum: totals.length === 0 || isLoneTotal,
  };
}

/** Highest score first, and in the table's order among equals. */
function best(columns: Profile[], score: (column: Profile) => number): Profile[] {
  const scores = new Map(columns.map((column) => [column, score(column)]));
  return columns.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}

function addsUpTheRest({ cells }: Profile, row: number): boolean {
  const all = cells.reduce<number>((total, cell) => total + (Number(cell) || 0), 0);
  return Math.abs(all - 2 * Number(cells[row])) <= Math.abs(all) * 0.02;
}

function labelScore({ name, filled, values, cells }: Profile): number {
  const words = wordsOf(name);
  const isNamed = words.some((word) => /^(name|title|label)$/.test(word));
  const isPlain =
    values.slice(0, 50).filter((value) => /^[ -~]+$/.test(toText(value))).length /
    Math.min(50, values.length);
  const isUnique = values.length / cells.length > 0.9;
  return (
    Math.round(filled * 4) +
    (isNamed ? 3 : 0) +
    Number(isUnique) +
    Math.round(isPlain * 2) +
    Number(words.includes('en'))
  );
}

function measureScore(column: Profile, columns: Profile[]): number {
  const { name, unit, role, filled } = column;
  const isHeadline = /\b(sales|revenue|amount)\b/.test(wordsOf(name).join(' '));
  const isMoney = role === 'amount' && (means(name, 'money') || Boolean(unit));
  const isLargest = !columns.some((other) => other.role === 'amount' && sizeOf(other) > sizeOf(column));
  // The size of a sample describes the study, not its subject.
  const isAside = isProjected(name) || /^n$/i.test(name) || column.values.length === 1 || filled < 0.5;

  // Among amounts whose names say nothing, the larger are likelier to be the subject.
  const size = isLargest
    ? 1
    : means(name, 'amount')
      ? 0.9
      : Math.min(0.8, Math.log10(1 + middleOf(column)) / 10);
  const kind = role === 'amount' ? 3 + (isMoney ? 0 : size) : 0;
  return isAside
    ? -1
    : kind +
        (isMoney ? 2 : 0) +
        Number(isHeadline && isMoney) +
        Number(role === 'level' && means(name, 'share'));
}

function categoryScore({ name, values, filled, cells, type }: Profile): number {
  const count = values.length;
  const size = count === 2 ? 2 : count <= 12 ? 4 : count <= 30 ? 3 : 0;
  const isNamed =
    /\b(category|type|region|segment|group|department|product|species|kind|class|channel|country|continent)\b/.test(
      wordsOf(name).join(' '),
    );
  const isCoded =
    means(name, 'id') || type === 'number' || values.every((value) => toText(value).length <= 3);

  const first = cells.slice(0, 2000);
  const commonest =
    Math.max(...values.map((value) => first.filter((cell) => cell === value).length)) / first.length;
  return (
    size +
    Math.round(filled * 4) +
    Number(isNamed) * 1.5 -
    Number(isCoded) * 3 -
    Number(commonest > 0.8 || filled < 0.5) * 2
  );
}

/** A code and its name sort the rows in the same way, so one of them is enough. */
function withoutTwins(categories: Profile[]): Profile[] {
  const pattern = ({ cells }: Profile) => dictionaryOf(cells).codes.subarray(0, 5000).join();
  const patterns = categories.map(pattern);
  return categories.filter((_, at) => patterns.indexOf(patterns[at] ?? '') === at);
}
