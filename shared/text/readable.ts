import { isBlank, isObject, toText } from '../json.ts';

/** A stored value on one line, for people: `product: Tea, quantity: 2; product: Jam, quantity: 1`. */
export function readable(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(readable).join(value.some(isNested) ? '; ' : ', ');
  if (!isObject(value)) return toText(value);

  return Object.entries(value)
    .filter(([, inner]) => !isBlank(inner))
    .map(([name, inner]) =>
      isNested(inner) ? `${name}: (${readable(inner)})` : `${name}: ${readable(inner)}`,
    )
    .join(', ');
}

function isNested(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
