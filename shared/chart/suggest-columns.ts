import { means, wordsOf } from '../dashboard/column-words.ts';
import type { Column } from '../table/read-column.ts';
import type { Table } from '../table/read-table.ts';

/** The columns that a chart draws. With no `y`, it counts rows. */
export interface Columns {
  x: string;
  y: string[];
  series?: string;
}

const PHYSICAL = /\b(temp|wind|humid|pressure|speed|height|weight|mass)/;
const MOST_AT_FIRST = 4;

/** Whether adding up a column's values means something. Averaging is the safer guess for any other. */
export function isAmount({ name, unit }: Pick<Column, 'name' | 'unit'>): boolean {
  return (
    unit !== '%' && !isLevel({ name }) && (means(name, 'money') || means(name, 'amount') || Boolean(unit))
  );
}

/** The columns that make a good first chart of a table. */
export function suggestColumns(table: Table): Columns {
  const { columns, rows } = table;
  const varies = ({ name }: Column) => rows.length < 2 || distinct(table, [name]) > 1;
  const [x = columns[0]] = [
    ...columns.filter(({ type }) => type === 'date'),
    ...columns.filter(({ name, type }) => type === 'number' && /^year$/i.test(name)),
    ...columns.filter(({ type }) => type === 'text'),
  ].filter(varies);
  if (!x) return { x: '', y: [] };

  const numbers = columns.filter((column) => column !== x && column.type === 'number');
  const measures = numbers.filter(
    ({ name }) => !means(name, 'id') && !means(name, 'year') && !means(name, 'part'),
  );
  const y = companions(table, measures.length > 0 ? measures : numbers);

  // Labels that repeat once for each value of another column are several series, in long form.
  const repeats = distinct(table, [x.name]) < rows.length;
  const splits = ({ name, type }: Column) =>
    type === 'text' && distinct(table, [name]) <= 8 && distinct(table, [x.name, name]) === rows.length;
  const series = repeats ? columns.find(splits)?.name : undefined;
  return { x: x.name, y: series ? y.slice(0, 1) : y, series };
}

/** How many different combinations of values some columns hold. */
export function distinct({ rows }: Table, names: string[]): number {
  return new Set(rows.map((row) => JSON.stringify(names.map((name) => row[name])))).size;
}

/** The first measure, with the others that can share its axis. */
function companions(table: Table, [first, ...others]: Column[]): string[] {
  if (!first) return [];
  const size = ({ name }: Column) => Math.max(...table.rows.map((row) => Math.abs(Number(row[name])) || 0));
  const stems = ({ name }: Column) => wordsOf(name.replace(/\d+/g, '0'));

  // Among many columns, only a shared word suggests a shared unit: temp_max and temp_min, or 2023 and 2024.
  const related = (other: Column) =>
    others.length < 3 || stems(other).some((word) => stems(first).includes(word));
  const alike = others.filter((other) => {
    const ratio = size(other) / size(first);
    const mayDiffer = table.rows.length <= 24 && ![first, other].some(isLevel);
    const combinesAlike = mayDiffer || isAmount(other) === isAmount(first);
    const sameUnit = other.unit === first.unit && wordIn(other, PHYSICAL) === wordIn(first, PHYSICAL);
    return sameUnit && ratio < 20 && ratio > 1 / 20 && combinesAlike && related(other);
  });
  return [first, ...alike].slice(0, MOST_AT_FIRST).map(({ name }) => name);
}

function wordIn({ name }: Column, words: RegExp): string | undefined {
  return words.exec(wordsOf(name).join(' '))?.[0];
}

function isLevel({ name }: Pick<Column, 'name'>): boolean {
  return means(name, 'level') || means(name, 'share');
}
