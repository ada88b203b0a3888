import type { JsonObject } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';

type Rules = Pick<PropsOf<'Field'>, 'input' | 'min' | 'max' | 'step' | 'exclusive'>;

interface Limit {
  value: number;
  open: boolean;
}

/** The field for a number or an integer. */
export function numberRules(input: 'number' | 'integer', keywords: JsonObject): Rules {
  const { multipleOf } = keywords;
  const step = typeof multipleOf === 'number' && multipleOf > 0 ? multipleOf : undefined;
  const low = limitOf(keywords.minimum, keywords.exclusiveMinimum, 1);
  const high = limitOf(keywords.maximum, keywords.exclusiveMaximum, -1);

  // A field's steps count from its minimum, so that has to be a multiple too.
  const grid = step ?? (input === 'integer' ? 1 : undefined);
  if (grid) return { input, step, min: low && onGrid(low, grid, 1), max: high && onGrid(high, grid, -1) };

  const exclusive = low?.open ? (high?.open ? 'both' : 'min') : high?.open ? 'max' : undefined;
  return { input, min: low?.value, max: high?.value, exclusive };
}

/** `inwards` is 1 for a lower limit. In draft 4, the exclusive keyword is a flag on the other. */
function limitOf(closed: unknown, open: unknown, inwards: number): Limit | undefined {
  const limits = [
    { value: open, open: true },
    { value: closed, open: open === true },
  ].flatMap(({ value, open }) =>
    // Fields refuse what is past the safe integers anyway.
    typeof value === 'number' && Math.abs(value) < Number.MAX_SAFE_INTEGER ? { value, open } : [],
  );
  return limits.sort((a, b) => (b.value - a.value) * inwards)[0];
}

function onGrid({ value, open }: Limit, grid: number, inwards: number): number {
  const tidy = (number: number) => (Number.isInteger(number) ? number : Number(number.toPrecision(14)));
  const steps = tidy(value / grid) * inwards;
  return tidy((open ? Math.floor(steps) + 1 : Math.ceil(steps)) * inwards * grid) || 0;
}

/** A keyword that counts something, if it does. */
export function countOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isSafeInteger(value) && value > 0 ? value : undefined;
}
