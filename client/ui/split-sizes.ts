/** How large a pane may be, in pixels. */
export interface PaneLimits {
  min: number;
  max: number;
  /** The size of a pane that folds, once folded. */
  folded?: number;
}

/** The allowed size that is nearest to `wanted`. A pane folds once it is nearer that than its minimum. */
export function fitSize(wanted: number, { min, max, folded }: PaneLimits): number {
  if (folded !== undefined && wanted < (folded + min) / 2) return folded;
  return Math.round(Math.max(min, Math.min(max, wanted)));
}

/** One step larger or smaller. A step crosses the gap between folded and the minimum. */
export function stepSize(size: number, step: number, limits: PaneLimits): number {
  const { min, folded = min } = limits;
  if (size <= min && step < 0) return folded;
  return fitSize(Math.max(min, size + step), limits);
}
