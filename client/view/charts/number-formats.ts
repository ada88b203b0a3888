import { toText } from '#shared/json.ts';
import type { ValueFormat } from '#shared/text/format-value.ts';

type Format = (value: number) => string;

export interface NumberFormats {
  /** For tooltips and the text alternative. */
  exact: Format;
  /** Ways to label these values, from the fullest to the shortest. */
  labels(values: number[]): Format[];
  /** One style for a whole axis, with the digits to tell its ticks apart. */
  ticks(values: number[]): Format;
}

/** The ways in which a chart writes its values, in the host's locale. */
export function numberFormats({ format, currency }: ValueFormat, locale?: string): NumberFormats {
  const code = /^[a-z]{3}$/i.test(toText(currency)) ? toText(currency) : 'USD';
  const style = format === 'currency' || format === 'percent' ? format : 'decimal';
  const shownSize = (value: number) => Math.abs(value) * (style === 'percent' ? 100 : 1);

  function using(options: Intl.NumberFormatOptions): Format {
    const base: Intl.NumberFormatOptions = { style, currency: code };
    const usual = new Intl.NumberFormat(locale, { ...base, ...options });
    const extreme = new Intl.NumberFormat(locale, {
      ...base,
      notation: 'scientific',
      maximumSignificantDigits: options.maximumSignificantDigits ?? 4,
    });
    return (value) => {
      const size = shownSize(value);
      return (size >= 1e15 || (size > 0 && size < 1e-6) ? extreme : usual)
        .format(value || 0)
        .replace('-', '−');
    };
  }

  const decimals = (digits: number) =>
    using({ minimumFractionDigits: digits, maximumFractionDigits: digits });
  const compact = (digits: number) => using({ notation: 'compact', maximumSignificantDigits: digits });
  const significant = using({ maximumSignificantDigits: 3 });
  const plain = using({ minimumFractionDigits: 0, maximumFractionDigits: 3 });
  const [whole, cents] = [decimals(0), using({})];

  function exact(value: number): string {
    if (style === 'currency' && shownSize(value) >= 0.1) return (value % 1 ? cents : whole)(value);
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
      if (tiny) return reach(values, 1e6) ? [compact(3)] : [exact];

      const digits = places(
        values,
        reach(values, 1000) ? 0 : reach(values, 10) && style !== 'currency' ? 1 : 2,
      );
      const full = decimals(style === 'currency' && digits ? 2 : digits);
      if (format === 'compact' || reach(values, 1e6)) return [compact(3), compact(2)];

      // Rounding may cost a label its decimals, but 173 never becomes 170.
      if (reach(values, 1000)) return [full, compact(3), compact(2)];
      return reach(values, 20) ? [full, whole] : [full];
    },
    ticks(values) {
      if (reach(values, format === 'compact' ? 1000 : 10_000)) return compact(15);
      if (!reach(values, 1e-5)) return using({ maximumSignificantDigits: 15 });
      const digits = places(values, 15);
      return decimals(style === 'currency' && digits === 1 ? 2 : digits);
    },
  };
}
