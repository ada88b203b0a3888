/** The time, in whole milliseconds, that a share of some times are within. */
export function percentile(times: number[], share: number): number {
  return Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);
}
