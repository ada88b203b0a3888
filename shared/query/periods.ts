import { type Grain, parseTime, periodName, startOf } from '../chart/time.ts';
import type { Cell } from './data-table.ts';
import { cached, type Dictionary, dictionaryOf, recode } from './dictionary.ts';

const madeFor = cached((_cells: Cell[]) => new Map<Grain, Dictionary>());

/** A column of dates by period, such as `2024-03` or `2024-Q1`. A cell that is no date counts as empty. */
export function periodsOf(cells: Cell[], unit: Grain): Dictionary {
  const made = madeFor(cells);
  const periods = made.get(unit) ?? recode(dictionaryOf(cells), (cell) => periodOf(cell, unit));
  made.set(unit, periods);
  return periods;
}

function periodOf(cell: Cell, unit: Grain): Cell {
  const time = typeof cell === 'string' ? parseTime(cell) : undefined;
  return time === undefined ? null : periodName(startOf(time, unit), unit);
}
