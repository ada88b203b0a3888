import { dateOfSerial } from '#shared/table/counted-dates.ts';
import { parseQuantity } from '#shared/table/parse-number.ts';
import type { RawCell } from '#shared/table/raw-cell.ts';
import { insideOf, tagsNamed } from './xml-tags.ts';

/** Turns a stored number into what its cell shows it to be. */
export type CellFormat = (value: number) => RawCell;

/** The formats that a workbook uses by number, without spelling them out. Only their kind matters here. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ['0%', [9, 10]],
  ['d-m-y', [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]],
  ['h:mm', [18, 19, 20, 21, 32, 33, 34, 35, 45, 47]],
  ['[h]:mm', [46]],
];

const DAYS_TO_1904 = 1462;

/** For each style of a workbook, its format, if that changes what a number means. */
export function cellFormats(styles: string, countsFrom1904: boolean): (CellFormat | undefined)[] {
  const codes = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [String(id), code])));
  for (const tag of tagsNamed(insideOf(styles, 'numFmts'), 'numFmt'))
    codes.set(tag.get('numFmtId') ?? '', tag.get('formatCode') ?? '');

  return tagsNamed(insideOf(styles, 'cellXfs'), 'xf').map((style) => {
    const code = codes.get(style.get('numFmtId') ?? '');
    return code ? formatOf(code.slice(0, 255), countsFrom1904 ? DAYS_TO_1904 : 0) : undefined;
  });
}

function formatOf(code: string, firstDay: number): CellFormat | undefined {
  // What is left without literal text, padding, colours and locales.
  const [symbols = ''] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').split(';');

  const dateOf = (days: number) => dateOfSerial(days + firstDay) ?? days;
  if (/[dy]|^[^hs]*m[^hs]*$/i.test(symbols) && !symbols.includes('[')) return dateOf;
  if (symbols.includes('[')) return clockOf;
  if (/[hs]/i.test(symbols)) return (days) => (days < 1 ? clockOf(days) : dateOf(days));
  if (symbols.includes('%')) return (value) => ({ value, unit: '%' });
  if (/^0{2,}$/.test(symbols) && symbols === code) return (value) => padded(value, symbols.length);

  const unit = currencyOf(code);
  return unit ? (value) => ({ value, unit }) : undefined;
}

/** A time of day or a duration. No column type holds one, so it is text. */
function clockOf(days: number): string {
  const seconds = Math.round(Math.abs(days) * 86_400);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return (days < 0 ? '-' : '') + parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** A postal code is often a number that is shown with its zeros. */
function padded(value: number, length: number): RawCell {
  return Number.isInteger(value) && value >= 0 ? String(value).padStart(length, '0') : value;
}

function currencyOf(code: string): string | undefined {
  const [first = ''] = code.split(';');
  const sign = /\[\$([^\]-]+)/.exec(first)?.[1] ?? first.replace(/\[[^\]]*\]|[_*].|[\\"#0?,.()\s-]/g, '');
  if (/^[A-Z]{3}$/.test(sign) && first.includes('[$')) return sign;
  const unit = parseQuantity(`1 ${sign.trim()}`)?.unit;
  // In quotes, a percent sign is only a label.
  return unit === '%' ? undefined : unit;
}
