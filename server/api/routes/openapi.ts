import { lazy } from '../../engine/lazy.ts';
import type { Route } from '../router.ts';

/** The route that describes these others, and itself. */
export function openApiRoute(others: Route[]): Route {
  const answer = lazy(async () => (await import('../openapi/describe.ts')).describeApi([...others, route]));
  const route: Route = { method: 'get', path: '/openapi.json', allowance: 'studio', isOpen: true, answer };
  return route;
}
