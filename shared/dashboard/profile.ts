import { toText } from '../json.ts';
import type { Cell, Column, DataTable } from '../query/data-table.ts';
import { dictionaryOf } from '../query/dictionary.ts';
import { means } from './column-words.ts';

/**
 * What a column is for. An `amount` may be added up, and a `level` only averaged.
 * A `category` sorts rows into groups, and a `label` names them one by one.
 */
export type Role = 'date' | 'year' | 'amount' | 'level' | 'category' | 'label' | 'id' | 'other';

export interface Profile extends Column {
  role: Role;
  cells: Cell[];
  /** Its distinct values, without the empty one. */
  values: Cell[];
  /** The share of rows that have a value. */
  filled: number;
  /** An even sample of its numbers, in order of size. */
  numbers: number[];
}

const SAMPLE_SIZE = 2000;
const MOST_CATEGORIES = 300;

/** Each column, with what it seems to be for. */
export function profileTable({ columns, cells, length }: DataTable): Profile[] {
  return columns.map((column, at) => {
    const own = cells[at] ?? [];
    const step = Math.max(1, length / SAMPLE_SIZE);
    const sample = Array.from(
      { length: Math.min(length, SAMPLE_SIZE) },
      (_, each) => own[Math.floor(each * step)] ?? null,
    );

    const facts = {
      ...column,
      cells: own,
      values: dictionaryOf(own).values.filter((value) => value !== null),
      filled: sample.filter((cell) => cell !== null).length / Math.max(1, sample.length),
      numbers: sample.filter((cell) => typeof cell === 'number').sort((a, b) => a - b),
    };
    return { ...facts, role: roleOf(facts, length) };
  });
}

/** Whether a column holds figures. */
export function isMeasure({ role }: Profile): boolean {
  return role === 'amount' || role === 'level';
}

/** The largest size among a column's numbers. */
export function sizeOf({ numbers }: Pick<Profile, 'numbers'>): number {
  return Math.max(Math.abs(numbers[0] ?? 0), Math.abs(numbers.at(-1) ?? 0));
}

/** The size of a column's usual number. */
export function middleOf({ numbers }: Pick<Profile, 'numbers'>): number {
  return Math.abs(numbers[numbers.length >> 1] ?? 0);
}

type Facts = Omit<Profile, 'role'>;

function roleOf(column: Facts, rows: number): Role {
  const { type, values, filled } = column;
  const saysNothing =
    values.length === 0 || (values.length === 1 && rows > 1 && (type !== 'number' || sizeOf(column) === 0));
  if (saysNothing) return 'other';
  if (type === 'date') return 'date';
  if (type === 'number') return numberRole(column, rows);

  const repeats = values.length <= rows * filled * (rows < 30 ? 0.8 : 0.5);
  if (repeats && values.length <= MOST_CATEGORIES) return 'category';
  if (means(column.name, 'id') || values.slice(0, 50).every(looksLikeCode)) return 'id';
  return values.slice(0, 50).every((value) => toText(value).length > 120) ? 'other' : 'label';
}

function numberRole(column: Facts, rows: number): Role {
  const { name, unit, numbers, values } = column;
  const [least = 0, most = 0] = [numbers[0], numbers.at(-1)];
  const isWhole = numbers.every(Number.isInteger);
  const couldBeYears = isWhole && least >= 1500 && most <= 2200;

  if (unit) return unit === '%' || means(name, 'level') ? 'level' : 'amount';
  if (means(name, 'year') && couldBeYears) return values.length > 1 ? 'year' : 'other';
  if (means(name, 'part')) return 'other';
  if (means(name, 'id') && isWhole) return 'id';
  if (means(name, 'share') || means(name, 'level')) return 'level';
  if (means(name, 'kind') && (isWhole || values.length <= 12)) return 'id';
  if (means(name, 'money') || means(name, 'amount')) return 'amount';

  // The name says nothing, so the numbers must.
  if (couldBeYears && least >= 1850 && most <= 2100 && values.length > 2) return 'year';
  if (isWhole && values.length === rows && rows > 4 && countsUp(column.cells)) return 'id';
  if (isWhole && values.length <= 2 && rows > 10) return 'category';
  if (isWhole && isNumbering(column, rows)) return 'id';
  // Counts are whole and far apart. A wrong average is a smaller mistake than a wrong total.
  return isWhole && sizeOf(column) > 12 && least < most / 4 ? 'amount' : 'level';
}

/** Whether whole numbers were handed out, one to a row: they are all of one length, or too close never to repeat by chance. */
function isNumbering({ numbers, values, filled }: Facts, rows: number): boolean {
  const count = rows * filled;
  if (count <= 20 || values.length < count * 0.98) return false;

  const at = (share: number) => numbers[Math.floor((numbers.length - 1) * share)] ?? 0;
  const likelyRepeats = (count / 2) ** 2 / (2 * (at(0.75) - at(0.25) + 1));
  return (
    likelyRepeats > 5 + count * 0.03 ||
    (at(0) > 9999 && at(1) < at(0) * 2 && String(at(0)).length === String(at(1)).length)
  );
}

function countsUp(cells: Cell[]): boolean {
  const steps = cells.slice(1, 200).map((cell, at) => Number(cell) - Number(cells[at]));
  return steps.filter((step) => step === 1).length > steps.length * 0.7;
}

function looksLikeCode(value: Cell): boolean {
  return (
    /^[A-Z\d][A-Z\d_./-]*$|^[\da-f-]{20,}$|^https?:/.test(toText(value)) &&
    !/^[A-Z]{5,}$|^\d{1,3}(-\d{1,3})?$/.test(toText(value))
  );
}
