import type { Guidance, TypedColumn } from './column-types.ts';
import { type RawCell, textOf } from './raw-cell.ts';
import { parseMost, spread, type Tally } from './tally.ts';

/** As Excel writes them, in its main languages. */
const TRUE = /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(false|falsch|faux|falso|onwaar)$/i;

/** These make good labels as they are, so they count only when the user says so. */
const YES = /^(y|yes|t|1|x|on|ja|oui|s[iíì]|sim|✓|✔)$/i;
const NO = /^(n|no|f|0|off|nein|nee|non|não|✗|✘)$/i;

/** The value of a word for true or false, or else undefined. */
export function parseBoolean(text: string): boolean | undefined {
  return TRUE.test(text) || (FALSE.test(text) ? false : undefined);
}

/** A column of nothing but true and false, or any column that the user says is one. */
export function booleanColumn(name: string, tally: Tally, { forced }: Guidance): TypedColumn | undefined {
  const isForced = forced?.type === 'boolean';
  const parse = (cell: RawCell) => (isForced ? parseAnswer : parseBoolean)(textOf(cell));
  const parsed = parseMost(tally, parse, isForced);
  if (!parsed || (!isForced && parsed.includes(undefined))) return undefined;
  return { name, type: 'boolean', ...spread(tally, parsed), remarks: [] };
}

function parseAnswer(text: string): boolean | undefined {
  return YES.test(text) || (NO.test(text) ? false : parseBoolean(text));
}
