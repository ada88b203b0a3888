import { quoted } from '../chart/read-rows.ts';
import type { TypedColumn } from './column-types.ts';
import { type RawCell, textOf } from './raw-cell.ts';
import { tallyOf } from './tally.ts';
import { clearedTextColumn } from './text-column.ts';

type Cells = readonly RawCell[];

/** Small whole numbers, alone or with commas between them. No list has `3,05` or `-1,5`. */
const WHOLE_NUMBERS = /^\d+(, ?(0|[1-9]\d?))*$/;

/** Whether a column that was read with decimal commas could as well hold lists, as `2` beside `2,4` could. */
export function mayHoldLists({ told }: TypedColumn, cells: Cells): boolean {
  if (told?.decimal !== ',') return false;
  const texts = tallyOf(cells).given.map(({ cell }) => textOf(cell));
  return texts.every((text) => WHOLE_NUMBERS.test(text)) && texts.some((text) => lengthOf(text) !== 2);
}

/** Such a column as text, if something shows that it holds lists. Otherwise it stays, with a remark if in doubt. */
export function settleLists(
  column: TypedColumn,
  cells: Cells,
  others: Cells[],
  areCommasUsual: boolean,
): TypedColumn {
  const rows = [...cells.keys()].filter((row) => lengthOf(cells[row]) > 1);
  const first = rows[0] ?? 0;
  const example = quoted([cells[first]]);

  // One slip among many decimals is no list.
  const hasLongLists = rows.filter((row) => lengthOf(cells[row]) > 2).length * 10 > rows.length;
  if (hasLongLists || (!areCommasUsual && others.some((other) => listsAlike(cells, other)))) {
    const remark = `holds lists such as ${example}, so it stays text. Set its type if they are numbers.`;
    return { ...clearedTextColumn(column.name, tallyOf(cells)), remarks: [remark] };
  }
  if (areCommasUsual) return column;

  const remark = `has ${example}, read as ${column.values[first]}. If that is a list, set its type to text.`;
  return { ...column, remarks: [...column.remarks, remark] };
}

/** Whether a column of words has as many items in each row, as `INR,BTN` has beside `2,2`. */
function listsAlike(cells: Cells, other: Cells): boolean {
  return cells.every((cell, row) => {
    if (lengthOf(cell) === 1) return cell === '' || lengthOf(other[row]) === 1;
    return lengthOf(other[row]) === lengthOf(cell) && /,\s*\p{L}/u.test(textOf(other[row]));
  });
}

function lengthOf(cell: RawCell | undefined): number {
  return textOf(cell).split(',').length;
}
