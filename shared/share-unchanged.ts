/**
 * `next`, with each part that equals its counterpart in `old` replaced by that counterpart, so that
 * drawing can skip it. The order of keys counts as content.
 */
export function shareUnchanged<T>(old: unknown, next: T): T;
export function shareUnchanged(old: unknown, next: unknown): unknown {
  if (old === next || !old || !next || typeof old !== 'object' || typeof next !== 'object') return next;
  if (Array.isArray(old) !== Array.isArray(next)) return next;

  const before = Object.entries(old);
  const after = Object.entries(next).map(([key, value], at) => [key, shareUnchanged(before[at]?.[1], value)]);
  const same = after.every(([key, value], at) => key === before[at]?.[0] && value === before[at]?.[1]);
  if (same && after.length === before.length) return old;
  return Array.isArray(next) ? after.map(([, value]) => value) : Object.fromEntries(after);
}
