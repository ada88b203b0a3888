import { type RawCell, textOf } from './raw-cell.ts';
import { countWhere, most, type Tally } from './tally.ts';

/** Leading zeros, or a telephone number with its country. */
const CODE = /^0\d+$|^\+\d{10,}$/;

/** From here on, a number cannot hold every integer. */
const LONG = /^-?\d{16,}$/;

/** Bands such as `22-23` and `65+` make the plain numbers among them labels too. */
const BAND = /^\d+ ?([-–] ?\d+|\+)$/;

const ID_NAME =
  /\b(id|uid|code|key|phone|tel|telephone|fax|ip|ean|upc|gtin|isbn|imei|sku|barcode|tracking)\b|\w (number|no|nr)\.?$/i;
const ID_DIGITS = /^\+?(\d[ .]?){10,}$/;

/** Whether cells that read as numbers are names for things, which nobody adds up and which must not change. */
export function holdsCodes(name: string, tally: Tally): boolean {
  const is = (pattern: RegExp) => (cell: RawCell) => typeof cell === 'string' && pattern.test(cell);
  const [isCode, isLong] = [is(CODE), is(LONG)];
  const wouldChange = (cell: RawCell) => isCode(cell) || (isLong(cell) && String(Number(cell)) !== cell);
  if (tally.given.some(({ cell }) => wouldChange(cell))) return true;
  if (most(tally, isLong) || countWhere(tally, is(BAND)) > 1) return true;

  const isLongId = (cell: RawCell) => ID_DIGITS.test(textOf(cell));
  return ID_NAME.test(wordsOf(name)) && tally.given.some(({ cell }) => isLongId(cell));
}

/** A column's name with spaces between its words: `orderId` and `order_id` give `order Id` and `order id`. */
export function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
}
