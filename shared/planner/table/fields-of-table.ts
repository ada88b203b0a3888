import { columnTitle } from '../../chart/column-title.ts';
import { isBlank } from '../../json.ts';
import type { Column } from '../../table/read-column.ts';
import type { Table } from '../../table/read-table.ts';
import { kindNamed, takesOptions } from '../form/input-kinds.ts';
import type { FieldWish } from '../form/read-field.ts';
import type { Remarks } from '../remarks.ts';
import { wordsOf } from './mentions.ts';

const MOST_OPTIONS = 12;
const ABOUT_THE_DATA =
  /^(?:an?|the|of|for|in|from|per|each|every|all|my|our|this|these|data(?:set)?|table|rows|columns?|fields?)$/;

/** The named fields, each completed from its column if it has one. With none named, a field for each column. */
export function fieldsOfTable(table: Table, named: FieldWish[], remarks: Remarks): FieldWish[] {
  const real = named.filter(({ label }) => !wordsOf(label).every((word) => ABOUT_THE_DATA.test(word)));
  if (real.length === 0) {
    remarks.notes.push('Each column of the data is a field.');
    return table.columns.map((column) => fieldOf(column, table));
  }

  const key = (name: string) => wordsOf(name).join('');
  return real.map((wish) => {
    const column = table.columns.find(({ name }) => key(name) === key(wish.label));
    const isOpen = !wish.kind || takesOptions(wish.kind);
    return column && isOpen ? { ...fieldOf(column, table), ...wish } : wish;
  });
}

function fieldOf({ name, type }: Column, { rows }: Table): FieldWish {
  const field = { label: columnTitle(name), unused: [] };
  if (type === 'number') return { ...field, kind: kindNamed('number') };
  const cells = rows.map((row) => row[name]).filter((cell) => !isBlank(cell));
  if (type === 'date') {
    const timed = cells.some((cell) => /\d:\d\d/.test(String(cell)));
    return { ...field, kind: kindNamed(timed ? 'datetime' : 'date') };
  }
  if (cells.length > 0 && cells.every((cell) => typeof cell === 'boolean'))
    return { ...field, kind: kindNamed('checkbox') };

  const options = [...new Set(cells.map(String))];
  const isChoice = options.length > 1 && options.length <= Math.min(MOST_OPTIONS, cells.length / 2);
  return isChoice && options.every((option) => option.length < 100) ? { ...field, options } : field;
}
