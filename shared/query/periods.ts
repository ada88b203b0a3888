import { parseTime, periodName, type Step, startOf } from '../chart/time.ts';
import type { Cell } from './data-table.ts';
import { cached, type Dictionary, dictionaryOf, recode } from './dictionary.ts';

const madeFor = cached((_cells: Cell[]) => new Map<Step, Dictionary>());

/** A column of dates as the times at which their periods start. A cell that is no date counts as empty. */
export function timesOf(cells: Cell[], unit: Step): Dictionary {
  const made = madeFor(cells);
  const times =
    made.get(unit) ??
    (unit === 'second'
      ? recode(dictionaryOf(cells), (cell) => (typeof cell === 'string' ? (parseTime(cell) ?? null) : null))
      : recode(timesOf(cells, 'second'), (time) => (time === null ? null : startOf(Number(time), unit))));
  made.set(unit, times);
  return times;
}

/** The same by name, such as `2024-03` or `2024-Q1`. */
export function periodsOf(cells: Cell[], unit: Step): Dictionary {
  const { values, codes } = timesOf(cells, unit);
  return { values: values.map((time) => (time === null ? null : periodName(Number(time), unit))), codes };
}
