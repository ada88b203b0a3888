import { toText } from '#shared/json.ts';

/** A cell as it was read. A share is stored as 0.1, which under a heading with "%" would look like 0.1%. */
export function cellText(cell: unknown, unit?: string): string {
  return unit === '%' && typeof cell === 'number' ? `${Number((cell * 100).toPrecision(12))}%` : toText(cell);
}
