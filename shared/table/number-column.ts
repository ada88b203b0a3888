import { holdsCodes } from './codes.ts';
import type { Guidance, OpenQuestion, TypedColumn } from './column-types.ts';
import { type DecimalMark, parseQuantity, type Quantity } from './parse-number.ts';
import { type RawCell, textOf } from './raw-cell.ts';
import { countWhere, most, parseMost, spread, type Tally } from './tally.ts';

/** A cell as it reads with each decimal mark. */
type Readings = Record<DecimalMark, Quantity | undefined>;

/** A column that is mostly numbers, all read with one decimal mark. */
export function numberColumn(
  name: string,
  tally: Tally,
  { forced = {}, fallback = {} }: Guidance,
): TypedColumn | undefined {
  const isForced = forced.type === 'number';
  const parsed = parseMost(tally, readingsOf, isForced);
  if (!parsed || (!isForced && holdsCodes(name, tally))) return undefined;

  const only = (mark: DecimalMark, other: DecimalMark) =>
    countWhere(tally, (_, index) => parsed[index]?.[mark] && !parsed[index][other]);
  const [points, commas] = [only('.', ','), only(',', '.')];
  const told = points === commas ? undefined : points > commas ? '.' : ',';
  const isMixed = points > 0 && commas > 0;
  const decimal = forced.decimal ?? told ?? fallback.decimal ?? '.';

  const quantities = parsed.map((readings) => readings?.[decimal]);
  if (!isForced && !forced.decimal && !most(tally, (_, index) => quantities[index])) return undefined;

  const doubt = forced.decimal || (told && !isMixed) ? undefined : questionOf(tally, parsed);
  const values = quantities.map((quantity) => quantity?.value);
  return {
    name,
    type: 'number',
    ...spread(tally, values),
    ...unitOf(tally, quantities),
    doubt: doubt && { ...doubt, used: decimal, isMixed },
    told: isMixed ? undefined : { decimal: told },
  };
}

function readingsOf(cell: RawCell): Readings | undefined {
  if (typeof cell === 'boolean') return undefined;
  if (typeof cell !== 'string') {
    const quantity = typeof cell === 'number' ? { value: cell } : cell;
    return { '.': quantity, ',': quantity };
  }

  const point = parseQuantity(cell, '.');
  const comma = /[.,]/.test(cell) ? parseQuantity(cell, ',') : point;
  return point || comma ? { '.': point, ',': comma } : undefined;
}

function questionOf({ given }: Tally, parsed: (Readings | undefined)[]): OpenQuestion | undefined {
  const at = parsed.findIndex((each) => each?.['.'] && each[','] && each['.'].value !== each[','].value);
  const { '.': point, ',': comma } = parsed[at] ?? {};
  if (!point || !comma) return undefined;
  return {
    about: 'decimal',
    example: textOf(given[at]?.cell),
    readings: [
      ['.', textOf(point)],
      [',', textOf(comma)],
    ],
  };
}

function unitOf(tally: Tally, quantities: (Quantity | undefined)[]): Pick<TypedColumn, 'unit' | 'remarks'> {
  const units = new Set<string | undefined>();
  // A zero is often written bare.
  for (const quantity of quantities) if (quantity?.unit || quantity?.value) units.add(quantity.unit);
  const named = [...units].filter(Boolean);

  // Accounts often put the currency sign on the first line alone.
  if (named.length < 2 && (!units.has('%') || units.size === 1)) return { unit: named[0], remarks: [] };

  const isShares = most(tally, (_, index) => quantities[index]?.unit === '%');
  const shares = units.has('%') ? ', and 5% counts as 0.05' : '';
  return {
    unit: isShares ? '%' : undefined,
    remarks: [`mixes units. Its numbers are not converted${shares}.`],
  };
}
