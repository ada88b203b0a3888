import type { Client } from '@modelcontextprotocol/client';
import type { Page } from '@playwright/test';
import type { HostName, HostServer } from './reference-host-server.ts';

export const ALL_CAPABILITIES = {
  serverTools: {},
  downloadFile: {},
  openLinks: {},
  message: { text: {} },
  updateModelContext: { text: {} },
};

export type ToolCall = { name: string; arguments?: Record<string, unknown> };

export interface MountOptions {
  input?: Record<string, unknown>;
  result?: unknown;
  /** Of an MCP Apps host. */
  capabilities?: Record<string, unknown>;
  /** What one of the other hosts does without. */
  lacking?: string[];
  context?: Record<string, unknown>;
  /** What the host has kept from an earlier mount. */
  state?: unknown;
  callTool?(call: ToolCall): Promise<unknown>;
}

/** One of the hosts in e2e/hosts/pages, by default that on the official `AppBridge`. A view has only `allow-scripts`. */
export async function openReferenceHost(page: Page, server: HostServer, name: HostName = 'app-bridge') {
  const calls: ToolCall[] = [];
  const requests: { method: string; params: Record<string, unknown> }[] = [];
  const heights: number[] = [];
  const states: unknown[] = [];
  /** The methods that the host refuses, once they are added here. */
  const declined = new Set<string>();
  let answer: MountOptions['callTool'];

  await page.exposeFunction('noteHeight', (height: number) => void heights.push(height));
  await page.exposeFunction('noteState', (state: unknown) => void states.push(state));
  await page.exposeFunction('noteRequest', (request: (typeof requests)[number]) => {
    requests.push(request);
    if (declined.has(request.method)) throw new Error('Declined.');
  });
  await page.exposeFunction('callTool', ({ name, arguments: args }: ToolCall) => {
    calls.push({ name, arguments: args });
    return answer?.({ name, arguments: args }) ?? { content: [] };
  });

  const run = (object: string, method: string, params: unknown) =>
    page.evaluate(([on, verb, value]) => Reflect.get(window, on)[verb](value), [
      object,
      method,
      params,
    ] as const);

  /** Shows HTML, then sends it the input and the result. */
  async function mount(
    html: string,
    { callTool, capabilities = ALL_CAPABILITIES, context = {}, ...data }: MountOptions = {},
  ) {
    answer = callTool;
    await page.goto(`${server.url}/${name}`);
    await run('host', 'mount', {
      ...(name === 'app-bridge' ? { src: server.publish(html) } : { html }),
      capabilities,
      context: { theme: 'light', locale: 'en-US', ...context },
      ...data,
    });
    const frame = page.frameLocator('iframe');
    return name === 'app-renderer' ? frame.frameLocator('iframe') : frame;
  }

  /** Calls a tool as a model would, and shows its view. */
  async function open(
    client: Client,
    tool: string,
    input: Record<string, unknown> = {},
    options: MountOptions = {},
  ) {
    const result = await client.callTool({ name: tool, arguments: input });
    // A classic host takes its view from the result.
    const html = name === 'classic' ? '' : await htmlOf(client, tool);
    return mount(html, { input, result, callTool: (call) => client.callTool(call), ...options });
  }

  async function htmlOf(client: Client, tool: string) {
    const { _meta } = (await client.listTools()).tools.find((each) => each.name === tool) ?? {};
    const uri = name === 'openai-fake' ? _meta?.['openai/outputTemplate'] : Object(_meta?.ui).resourceUri;
    const [resource] = (await client.readResource({ uri })).contents;
    return (resource as { text: string }).text;
  }

  return {
    ...{ page, calls, requests, heights, states, declined, mount, open },
    deliver: (call: Pick<MountOptions, 'input' | 'result'>) => run('host', 'deliver', call),
    changeContext: (change: object) => run('host', 'changeContext', change),
    /** Calls a method of the mounted view's `AppBridge`. */
    send: (method: string, params: unknown) => run('bridge', method, params),
  };
}
