import type { Route } from '@vercel/routing-utils';

/** Where Vercel's routes send a path, and with which headers. It knows only the kinds of route that vercel.json makes. */
export function followRoutes(routes: Route[], path: string, exists: (path: string) => boolean) {
  const headers: Record<string, string> = {};

  for (const route of routes) {
    if ('handle' in route) {
      if (route.handle !== 'filesystem') break;
      if (exists(path)) return { headers, target: path };
    } else if (new RegExp(route.src).test(path)) {
      for (const [name, value] of Object.entries(route.headers ?? {})) headers[name.toLowerCase()] = value;
      if (!route.continue) return { headers, target: route.dest };
    }
  }
  return { headers, target: undefined };
}
