import type { Props } from './element.ts';
import { useCatch, useMemo, useState } from './hooks.ts';

/** Stands in for `runtime/catcher.ts`, which React needs a class for. */
export function Catcher({ children, fallback, retryOn }: Props): unknown {
  const [caught, setCaught] = useState(undefined);
  const attempt = useMemo(() => ({ error: undefined as unknown }), Array.isArray(retryOn) ? retryOn : []);
  useCatch((error) => setCaught(Object.assign(attempt, { error })));
  return caught === attempt && typeof fallback === 'function' ? fallback(attempt.error) : children;
}
