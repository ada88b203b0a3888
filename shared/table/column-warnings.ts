import { quoted } from '../chart/read-rows.ts';
import type { TypedColumn } from './column-types.ts';

const NOUNS = { number: 'a number', date: 'a date', boolean: 'true or false', text: 'text' };

/** What did not fit a column. `placeOf` names a row as the user would find it, such as `Line 14`. */
export function columnWarnings(
  { name, type, values, strays, remarks }: TypedColumn,
  placeOf: (row: number) => string,
): string[] {
  const [first] = strays;
  const more = strays.length > 1 ? `, nor ${strays.length > 2 ? 'are' : 'is'} ${strays.length - 1} more` : '';
  return [
    ...(first === undefined
      ? []
      : [`${placeOf(first)}, “${name}”: ${quoted([values[first]])} is not ${NOUNS[type]}${more}.`]),
    ...remarks.map((remark) => `“${name}” ${remark}`),
  ];
}
