type Pair = readonly [number, number];

/** Maps values onto positions. A domain of one value maps to the middle. */
export function linearScale([low, high]: Pair, [from, to]: Pair): (value: number) => number {
  return (value) => from + (to - from) * (high === low ? 0.5 : (value - low) / (high - low));
}

/** A point as a path writes it. */
export function pathPoint(x: number, y: number): string {
  return `${x.toFixed(2)} ${y.toFixed(2)}`;
}
