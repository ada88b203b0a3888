import { getAt } from '#shared/bindings/path.ts';
import { columnTitle } from '#shared/chart/column-title.ts';
import { toText } from '#shared/json.ts';
import type { PropsOf } from '#shared/project/schema.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { currencyCode, numberFormat } from '#shared/text/number-format.ts';
import type { Rows } from './rows-in.ts';

export interface ShownColumn {
  name: string;
  label: string;
  isNumber: boolean;
  write(cell: unknown): string;
}

type Chosen = NonNullable<PropsOf<'Table'>['columns']>[number];

/** Numbers that name something, and take no thousands separator. */
const NAMING = /(^|[^a-z])(id|year|code|zip|no|nr)\.?$/i;
const UUID = /^[\da-f]{8}-[\da-f-]{27}$/;
const MOST_DECIMALS = 4;

/** The columns that a table shows, each with its heading and the way to write its cells. */
export function shownColumns(
  { columns, rows }: Rows,
  chosen: Chosen[] | undefined,
  locale?: string,
  timeZone?: string,
): ShownColumn[] {
  const readable = columns.filter(({ name }) => !UUID.test(toText(getAt(rows[0], [name]))));
  const wanted: Chosen[] = chosen?.length ? chosen : readable.map(({ name }) => ({ name }));

  return wanted.map(({ name, label, ...set }) => {
    const { type, unit } = columns.find((column) => column.name === name) ?? {};
    const usual =
      type === 'date'
        ? 'date'
        : unit === '%'
          ? 'percent'
          : unit
            ? 'currency'
            : NAMING.test(name)
              ? 'text'
              : 'number';
    const { format = usual, currency = unit } = set;
    const cells = rows.map((row) => getAt(row, [name]));
    const writeNumber = numberWriter(cells, format, currency, locale);

    function write(cell: unknown): string {
      if (typeof cell === 'boolean') return cell ? 'Yes' : 'No';
      if (format === 'text') return toText(cell);
      return typeof cell === 'number' && writeNumber
        ? writeNumber(cell)
        : formatValue(cell, { format, currency, timeZone }, locale);
    }
    return {
      name,
      label: label || columnTitle(name),
      isNumber: type === 'number' && format !== 'text',
      write,
    };
  });
}

/** Every number of a page gets as many decimals as the longest needs, so that they line up. */
function numberWriter(
  cells: unknown[],
  format: string,
  currency = '',
  locale?: string,
): ((value: number) => string) | undefined {
  const numbers = cells
    .filter((cell) => typeof cell === 'number')
    .map((cell) => (format === 'percent' ? cell * 100 : cell));
  const isTiny = numbers.some((value) => value !== 0 && Math.abs(value) < 0.001);
  if (isTiny || format === 'compact' || format === 'date') return undefined;

  const needed = Math.max(
    0,
    ...numbers.map((value) => String(Number(value.toFixed(MOST_DECIMALS))).split('.')[1]?.length ?? 0),
  );
  const decimals =
    format === 'currency'
      ? needed && 2
      : Math.min(needed, numbers.some((value) => Math.abs(value) >= 100) ? 2 : MOST_DECIMALS);
  return numberFormat(locale, {
    style: format === 'currency' || format === 'percent' ? format : 'decimal',
    currency: currencyCode(currency),
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}
