export type DecimalMark = '.' | ',';

/** A number with the unit that it was written in. */
export interface Quantity {
  /** A percentage is a fraction: 12% is 0.12. */
  value: number;
  /** `%`, or the ISO code of a currency. */
  unit?: string;
}

const CURRENCY_SIGNS: Record<string, string> = {
  US$: 'USD',
  CA$: 'CAD',
  C$: 'CAD',
  A$: 'AUD',
  AU$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  MX$: 'MXN',
  S$: 'SGD',
  R$: 'BRL',
  $: 'USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  '₽': 'RUB',
  '₺': 'TRY',
  '₪': 'ILS',
  '₫': 'VND',
  '₱': 'PHP',
  '฿': 'THB',
  '₴': 'UAH',
  '₦': 'NGN',
  円: 'JPY',
  元: 'CNY',
  zł: 'PLN',
  Kč: 'CZK',
  'Fr.': 'CHF',
  // Four countries write their crowns so.
  'kr.': '',
  kr: '',
};

// Only well-known codes: any three capitals would turn "SKU 12" into a price.
const CODES = 'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|ZAR|KRW|SGD|HKD';
const UNIT = `%|${CODES}|${Object.keys(CURRENCY_SIGNS).join('|').replace(/[$.]/g, '\\$&')}`;
const UNIT_AT_AN_END = new RegExp(`^([-+(]?) ?(?:${UNIT}) ?| ?(?:${UNIT})(\\)?)$`);

const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([, '’])(?:\d{3}\2|\d\d,)*\d{3})(?:\.(\d*))?(?:e([-+]?\d+))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}([. '’])(?:\d{3}\2)*\d{3})(?:,(\d*))?(?:e([-+]?\d+))?$/i,
};

const LONGEST_NUMBER = 400;

/** Most cells are written like this, and need none of the slower steps. */
const PLAIN = { '.': /^-?\d{1,15}(\.\d+)?$/, ',': /^-?\d{1,15}(,\d+)?$/ };

/** A mark before digits that cannot be a group of thousands is the other kind's decimal mark. */
const FOREIGN = { '.': /\d,\d\d?\D*$/, ',': /\d\.(\d\d?|\d{4,})\D*$/ };

/** Marks of writing direction and of no width, which come along when figures are copied. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060]/g;

const FULL_WIDTH = /[！-～￥]/g;

/** Reads a number as a spreadsheet shows it: `1,234.5`, `($40)`, `12 %`, `−3`. Anything else is undefined. */
export function parseQuantity(text: string, decimal: DecimalMark = '.'): Quantity | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (PLAIN[decimal].test(text)) return { value: Number(text.replace(',', '.')) || 0 };
  if (!/[\d０-９]/.test(text) || FOREIGN[decimal].test(text)) return undefined;

  const tidy = text
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    // A round price: 12,- or 12.-
    .replace(/(?<=\d)([.,])--?/, (_, mark) => `${mark}00`);

  const sign = UNIT_AT_AN_END.exec(tidy)?.[0].replace(/[-+() ]/g, '');
  const signed = tidy.replace(UNIT_AT_AN_END, '$1$2');
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(signed);
  const digits = negative ? negative.slice(1).join('') : signed.replace(/^\+/, '');

  const [, whole = '', , fraction = '', exponent = '0'] = DIGITS[decimal].exec(digits.trim()) ?? [];
  if (!whole && !fraction) return undefined;

  // Moving the exponent keeps 0.7% at exactly 0.007, which dividing by 100 would not.
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent) - (sign === '%' ? 2 : 0)}`);
  if (!Number.isFinite(size)) return undefined;
  const value = negative && size ? -size : size;
  const unit = sign && (CURRENCY_SIGNS[sign] ?? sign);
  return unit ? { value, unit } : { value };
}

/** The value alone of `parseQuantity`. */
export function parseNumber(text: string, decimal: DecimalMark = '.'): number | undefined {
  return parseQuantity(text, decimal)?.value;
}

/** The decimal mark that more of these cells can be read with, or undefined when they do not tell. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  const readable = (mark: DecimalMark) => cells.filter((cell) => parseQuantity(cell, mark)).length;
  const lead = readable('.') - readable(',');
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}

const MISSING =
  /^(|[$€£]? ?[-–—−]+( ?€)?|\.{1,3}|…|[?:]|#?n\/?a|<na>|n\. ?[ad]\.?|n\/d|k\. ?a\.|#nv|nan|nat|\(?(null|none|blank|empty)\)?|nil|missing|undefined|unknown|no data|not (available|applicable)|\\N)$/i;

/** True for an empty cell, and the usual ways to write "no value" among numbers or dates. */
export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}
