const MOST_DEPTH = 20;

/** A copy of an example or a default. Undefined if it is too large, or holds itself through a YAML alias. */
export function smallValue(value: unknown, mostLength: number): unknown {
  let left = mostLength;
  const fits = (part: unknown, depth: number): boolean => {
    left -= typeof part === 'string' ? part.length + 3 : 4;
    if (left < 0 || depth > MOST_DEPTH) return false;
    if (typeof part !== 'object' || part === null) return true;
    return Object.entries(part).every(([key, child]) => fits(key, depth) && fits(child, depth + 1));
  };
  return value !== undefined && fits(value, 0) ? JSON.parse(JSON.stringify(value)) : undefined;
}
