import { toText } from '../json.ts';

export type NumberOptions = Pick<
  Intl.NumberFormatOptions,
  | 'style'
  | 'currency'
  | 'notation'
  | 'minimumFractionDigits'
  | 'maximumFractionDigits'
  | 'maximumSignificantDigits'
>;

/** A double holds this many digits exactly. */
const MOST_DIGITS = 15;
const THOUSANDS = ['', 'K', 'M', 'B', 'T'];

/** A view's currency may be bound to any value, and `Intl` throws on one that is no code. */
export function currencyCode(currency: unknown): string {
  return /^[a-z]{3}$/i.test(toText(currency)) ? toText(currency) : 'USD';
}

/**
 * Writes what `Intl.NumberFormat` would. A page's first one has the browser look through all its locales,
 * which is a sixth of a dashboard's load, so US English does without it where it can.
 */
export function numberFormat(locale: string | undefined, options: NumberOptions): (value: number) => string {
  const isEnglish = locale === 'en-US' || locale === 'en';
  let format: Intl.NumberFormat | undefined;
  return (value) => {
    const text = isEnglish && inEnglish(value, options);
    if (text) return text;
    format ??= new Intl.NumberFormat(locale, options);
    return format.format(value);
  };
}

/** Nothing for what is left to `Intl`: other currencies, the rarer notations, and very long numbers. */
function inEnglish(value: number, options: NumberOptions): string | undefined {
  const { style, currency, notation, maximumSignificantDigits: significant } = options;
  const [isMoney, isPercent] = [style === 'currency', style === 'percent'];
  const isCompact = notation === 'compact' && significant && !isPercent;
  if (!Number.isFinite(value) || (isMoney && currency !== 'USD') || (notation && !isCompact))
    return undefined;

  // Rounding goes by the digits as they are written, so that 1.005 becomes 1.01.
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const beforePoint = Number(exponent) + (isPercent ? 3 : 1);
  const [fewest, most] = significant ? [0, significant - beforePoint] : decimalsOf(options);
  const kept = beforePoint + most;
  if (Math.max(kept, beforePoint + 1) > MOST_DIGITS) return undefined;
  const rounded =
    Number(digits.padEnd(kept, '0').slice(0, Math.max(kept, 0))) + Number(digits.charAt(kept) > '4');

  const step = isCompact && rounded ? Math.max(0, Math.floor((`${rounded}`.length - most - 1) / 3)) : 0;
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return `${sign}${isMoney ? '$' : ''}${punctuate(rounded, most + step * 3, fewest)}${isPercent ? '%' : THOUSANDS[step]}`;
}

/** The fewest and the most decimal places, with the defaults of each style. */
function decimalsOf({
  style,
  minimumFractionDigits,
  maximumFractionDigits,
}: NumberOptions): [number, number] {
  const usual = style === 'currency' ? 2 : style === 'percent' ? 0 : 3;
  const most = maximumFractionDigits ?? Math.max(usual, minimumFractionDigits ?? 0);
  return [minimumFractionDigits ?? (style === 'currency' ? Math.min(usual, most) : 0), most];
}

/** Sets the point so many places from the end of the digits, and commas between the thousands. */
function punctuate(digits: number, places: number, fewest: number): string {
  const padded = places < 0 ? `${digits * 10 ** -places}` : `${digits}`.padStart(places + 1, '0');
  const point = padded.length - Math.max(places, 0);
  const fraction = padded.slice(point).replace(/0+$/, '').padEnd(fewest, '0');
  return padded.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ',') + (fraction && `.${fraction}`);
}
