import { Client, InMemoryTransport } from '@modelcontextprotocol/client';
import type { FrameLocator } from '@playwright/test';
import { createAssets } from '#server/assets.ts';
import { createMcpServer } from '#server/engine/mcp-server.ts';
import { engineOf } from '#server/engine/testing/engine-of.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import type { Standard } from '#shared/resource/standards.ts';
import { openReferenceHost } from '../support/reference-host.ts';
import type { HostName } from '../support/reference-host-server.ts';
import { test as base, expect } from '../support/test.ts';
import { deskProject } from './desk.ts';

export { expect };

const STANDARD_OF: Record<HostName, Standard> = {
  'app-bridge': 'mcp-apps',
  'app-renderer': 'mcp-apps',
  'openai-fake': 'openai',
  classic: 'mcp-ui',
};

/** The official client, connected to the engine as it serves a project to a kind of host. */
export async function clientFor(hostName: HostName, plain: Project): Promise<Client> {
  const project = { ...plain, standard: STANDARD_OF[hostName] };
  const packs = createAssets().packs();
  const { engine } = engineOf(project, [], { htmlOf: (view) => projectHtml(project, view, packs) });

  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'test', version: '1' });
  await createMcpServer(engine).connect(far);
  await client.connect(near);
  return client;
}

/** Tests in the host that `hostName` names, with a `client` of the desk project, and no studio. */
export const test = base.extend<{ hostName: HostName; client: Client }>({
  hostName: ['app-bridge', { option: true }],
  baseURL: ({ hostServer }, use) => use(hostServer.url),
  host: async ({ page, hostServer, hostName }, use) =>
    use(await openReferenceHost(page, hostServer, hostName)),
  client: async ({ hostName }, use) => {
    const client = await clientFor(hostName, deskProject());
    await use(client);
    await client.close();
  },
});

/** Lets the view draw ten times, so that a test can say that something did not happen. */
export function drawn(view: FrameLocator): Promise<void> {
  return view.locator('main').evaluate(async () => {
    for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame);
  });
}

/** Clicks once the frame fits its content. One that is still growing moves things from under the pointer. */
async function click(view: FrameLocator, role: 'button' | 'tab' | 'link', name: string, clickCount = 1) {
  const spare = () => view.locator('main').evaluate((main) => Math.abs(innerHeight - main.offsetHeight));
  await expect.poll(spare).toBeLessThanOrEqual(1);
  await view.getByRole(role, { name, exact: true }).click({ clickCount });
}

export const press = (view: FrameLocator, name: string, times = 1) => click(view, 'button', name, times);
export const goTo = (view: FrameLocator, name: string) => click(view, 'tab', name);
export const follow = (view: FrameLocator, name: string) => click(view, 'link', name);
export const revenueIn = (view: FrameLocator) => view.locator('.mv-figure').first();
