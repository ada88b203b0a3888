// The service worker, which lets the studio reload while its server is down. It never touches the API.

declare const self: ServiceWorkerGlobalScope;
/** Set by the build: the studio's files, and a name that changes with them. */
declare const BUILD: { files: string[]; cache: string };

const { files, cache } = BUILD;

self.addEventListener('install', (event) => event.waitUntil(keepFiles()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldBuilds()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (origin !== location.origin) return;

  // The server always comes first, so that nobody is left on an old build.
  const isPage = request.destination === 'document' && /^\/(p\/.*)?$/.test(pathname);
  if (isPage || files.includes(pathname))
    event.respondWith(fetch(request).catch(() => kept(isPage ? '/' : pathname)));
});

async function keepFiles(): Promise<void> {
  await (await caches.open(cache)).addAll(files);
  await self.skipWaiting();
}

async function dropOldBuilds(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith('mcp-ui-studio-') && name !== cache);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function kept(path: string): Promise<Response> {
  return (await caches.match(path, { cacheName: cache, ignoreVary: true })) ?? Response.error();
}

export {};
