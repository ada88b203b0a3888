import type { ValueFormat } from '#shared/text/format-value.ts';
import { currencyCode, type NumberOptions, numberFormat } from '#shared/text/number-format.ts';

type Format = (value: number) => string;

/** A value with more digits than this was worked out, as an average is, and gets rounded. */
const TYPED_DIGITS = 10;

export interface NumberFormats {
  /** For tooltips and the text alternative. */
  exact: Format;
  /** Ways to label these values, from the fullest to the shortest. */
  labels(values: number[]): Format[];
  /** One style for a whole axis, with the digits to tell its ticks apart. */
  ticks(values: number[]): Format;
}

/** The ways in which a chart writes its values, in the host's locale. */
export function numberFormats(
  { format, currency, decimals: fixed }: ValueFormat,
  locale?: string,
): NumberFormats {
  const code = currencyCode(currency);
  const style = format === 'currency' || format === 'percent' ? format : 'decimal';
  const shownSize = (value: number) => Math.abs(value) * (style === 'percent' ? 100 : 1);

  function using(options: NumberOptions): Format {
    const usual = numberFormat(locale, { style, currency: code, ...options });
    const extreme = numberFormat(locale, {
      style,
      currency: code,
      notation: 'scientific',
      maximumSignificantDigits: options.maximumSignificantDigits ?? 4,
    });
    return (value) => {
      const size = shownSize(value);
      const write = size >= 1e15 || (size > 0 && size < 1e-6) ? extreme : usual;
      return write(value || 0).replace('-', '−');
    };
  }

  const decimals = (digits: number) =>
    using({ minimumFractionDigits: digits, maximumFractionDigits: digits });
  const compact = (digits: number) => using({ notation: 'compact', maximumSignificantDigits: digits });
  const significant = using({ maximumSignificantDigits: 3 });
  const upTo = (digits: number) => using({ minimumFractionDigits: 0, maximumFractionDigits: digits });
  const [plain, asTyped] = [upTo(3), using({ maximumSignificantDigits: TYPED_DIGITS })];
  const [whole, cents] = [decimals(0), using({})];

  const asAsked = fixed === undefined ? undefined : decimals(fixed);

  function exact(value: number): string {
    if (asAsked) return asAsked(value);
    if (style === 'currency' && shownSize(value) >= 0.1) return (value % 1 ? cents : whole)(value);
    if (Number(value.toPrecision(TYPED_DIGITS)) === value) return asTyped(value);
    return (shownSize(value) < 1 ? significant : plain)(value);
  }

  /** The decimal places that the most finely given value needs, up to a limit. */
  function places(values: number[], most: number): number {
    const needs = (digits: number) => (value: number) =>
      Math.abs(Number(shownSize(value).toFixed(digits)) - shownSize(value)) > shownSize(value) * 1e-13;
    let digits = 0;
    while (digits < most && values.some(needs(digits))) digits++;
    return digits;
  }

  const reach = (values: number[], size: number) => values.some((value) => shownSize(value) >= size);

  return {
    exact,
    labels(values) {
      const tiny = values.some((value) => value && shownSize(value) < 0.1);
      if (format === 'compact' || reach(values, 1e6)) return [compact(3), compact(2)];
      if (asAsked) return [asAsked];
      if (tiny && !reach(values, 20)) return [exact, significant];

      // Values stand as they were typed while there is room. Averages are rounded from the start.
      const digits = places(values, 3);
      const rounded = upTo(reach(values, 1000) ? 0 : reach(values, 10) ? 1 : 2);
      const full = style === 'currency' ? (digits ? cents : whole) : digits < 3 ? plain : rounded;

      // Rounding may cost a label its decimals, but 173 never becomes 170.
      if (reach(values, 1000)) return [full, whole, compact(3), compact(2)];
      return reach(values, 20) ? [full, whole] : [full];
    },
    ticks(values) {
      if (reach(values, format === 'compact' ? 1000 : 10_000)) return compact(15);
      if (!reach(values, 1e-5)) return using({ maximumSignificantDigits: 15 });
      const digits = places(values, 15);
      const padded = decimals(style === 'currency' && digits === 1 ? 2 : digits);
      return (value) => (value ? padded : whole)(value);
    },
  };
}
