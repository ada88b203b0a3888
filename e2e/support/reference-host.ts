import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Client } from '@modelcontextprotocol/client';
import type { Page } from '@playwright/test';
import { bundleForBrowser } from './bundle.ts';

/** What MCP Apps allows a view that declares no origins. */
const DEFAULT_CSP =
  "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; media-src 'self' data:; connect-src 'none'";

const ALL_CAPABILITIES = {
  serverTools: {},
  downloadFile: {},
  openLinks: {},
  message: { text: {} },
  updateModelContext: { text: {} },
};

type ToolCall = { name: string; arguments?: Record<string, unknown> };

export interface MountOptions {
  input?: Record<string, unknown>;
  result?: unknown;
  capabilities?: Record<string, unknown>;
  context?: Record<string, unknown>;
  callTool?(call: ToolCall): Promise<unknown>;
}

/** Serves the host's page, and each view under the default CSP. */
export async function startHostServer() {
  const script = await bundleForBrowser(fileURLToPath(new URL('reference-host-page.ts', import.meta.url)));
  const views = new Map<string, string>();

  const server = createServer(({ url = '' }, response) => {
    const view = views.get(url);
    response.setHeader('content-type', url === '/host.js' ? 'text/javascript' : 'text/html; charset=utf-8');
    if (view) response.setHeader('content-security-policy', DEFAULT_CSP);
    response.end(
      view ??
        (url === '/host.js'
          ? script
          : '<!doctype html><html lang="en"><title>Host</title><body style="margin:0"><script src="/host.js"></script>'),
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

/** A host on the official `AppBridge`, whose frame has only `allow-scripts`. */
export async function openReferenceHost(page: Page, server: Awaited<ReturnType<typeof startHostServer>>) {
  const calls: ToolCall[] = [];
  const requests: { method: string; params: Record<string, unknown> }[] = [];
  let answer: MountOptions['callTool'];

  await page.exposeFunction('noteRequest', (request: (typeof requests)[number]) => requests.push(request));
  await page.exposeFunction('callTool', ({ name, arguments: args }: ToolCall) => {
    calls.push({ name, arguments: args });
    return answer?.({ name, arguments: args }) ?? { content: [] };
  });

  /** Shows HTML, then sends it the input and the result. */
  async function mount(
    html: string,
    { callTool, capabilities = ALL_CAPABILITIES, context = {}, ...data }: MountOptions = {},
  ) {
    answer = callTool;
    await page.goto(server.url);
    const options = {
      src: server.publish(html),
      capabilities,
      context: { theme: 'light', locale: 'en-US', ...context },
      ...data,
    };
    await page.evaluate((sent) => Reflect.get(window, 'mountView')(sent), options);
    return page.frameLocator('iframe');
  }

  /** Calls a tool as a model would, and shows its view. */
  async function open(
    client: Client,
    name: string,
    input: Record<string, unknown> = {},
    options: MountOptions = {},
  ) {
    const tool = (await client.listTools()).tools.find((each) => each.name === name);
    const { resourceUri } = (tool?._meta?.ui ?? {}) as { resourceUri: string };
    const [resource] = (await client.readResource({ uri: resourceUri })).contents;
    const result = await client.callTool({ name, arguments: input });
    return mount((resource as { text: string }).text, {
      input,
      result,
      callTool: (call) => client.callTool(call),
      ...options,
    });
  }

  /** Calls a method of the mounted view's `AppBridge`. */
  const send = (method: string, params: unknown) =>
    page.evaluate(([name, value]) => Reflect.get(window, 'bridge')[name](value), [method, params] as const);

  return { page, calls, requests, mount, open, send };
}
