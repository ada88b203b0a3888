import type { Profile } from './profile.ts';

/** From -1 to 1, how closely two columns' first rows move together. */
export function correlation(a: Profile, b: Profile): number {
  const pairs = a.cells
    .slice(0, 2000)
    .map((cell, row) => [Number(cell) || 0, Number(b.cells[row]) || 0] as const);
  const mean = (of: (x: number, y: number) => number) =>
    pairs.reduce((total, [x, y]) => total + of(x, y), 0) / pairs.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  return (
    mean((x, y) => (x - meanX) * (y - meanY)) /
    Math.sqrt(mean((x) => (x - meanX) ** 2) * mean((_, y) => (y - meanY) ** 2))
  );
}
