import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { bundleForBrowser } from './bundle.ts';

/** What MCP Apps allows a view that declares no origins. */
const DEFAULT_CSP =
  "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; media-src 'self' data:; connect-src 'none'";

const PAGES = ['app-bridge', 'openai-fake', 'classic', 'app-renderer', 'sandbox-proxy'] as const;

/** A `srcdoc` frame has the policy of the page that holds it. */
const HOLD_SRCDOC = ['openai-fake', 'classic', 'sandbox-proxy'];

export type HostName = Exclude<(typeof PAGES)[number], 'sandbox-proxy'>;
export type HostServer = Awaited<ReturnType<typeof startHostServer>>;

/** Serves each host's page at its name, and each view under the default CSP. */
export async function startHostServer() {
  const views = new Map<string, string>();
  const scripts = new Map<string, Promise<string>>();

  function scriptOf(name: string) {
    const entry = fileURLToPath(new URL(`../hosts/pages/${name}.ts`, import.meta.url));
    if (!scripts.has(name)) scripts.set(name, bundleForBrowser(entry));
    return scripts.get(name);
  }

  const server = createServer(async ({ url = '' }, response) => {
    const view = views.get(url);
    const name = PAGES.find((each) => url.startsWith(`/${each}`));
    if (name && url.endsWith('.js'))
      return response.setHeader('content-type', 'text/javascript').end(await scriptOf(name));
    if (!name && !view) return response.writeHead(204).end();

    response.setHeader('content-type', 'text/html; charset=utf-8');
    if (!name || HOLD_SRCDOC.includes(name)) response.setHeader('content-security-policy', DEFAULT_CSP);
    response.end(
      view ??
        `<!doctype html><html lang="en"><title>Host</title><body style="margin:0"><script src="/${name}.js"></script>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    publish(html: string) {
      const path = `/view/${views.size}`;
      views.set(path, html);
      return path;
    },
    close: () => server.close().closeAllConnections(),
  };
}
