import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { type Running, startListening } from '#server/testing/processes.ts';
import { openReferenceHost } from './reference-host.ts';
import { type HostServer, startHostServer } from './reference-host-server.ts';

export { expect };

interface TestFixtures {
  /** Variables for this test's studio. Set them with `test.use`. */
  studioEnv: Record<string, string>;
  /** An empty folder outside the repository. */
  scratch: string;
  /** A built studio of this test's own, which is also its `baseURL`. */
  studio: Running;
  host: Awaited<ReturnType<typeof openReferenceHost>>;
  /** Uncaught errors and CSP violations, in any page or frame. A test fails if it leaves any here. */
  pageErrors: string[];
}

/** Starts the built studio, keeping its data under `folder`. */
export function startStudio(folder: string, env: Record<string, string> = {}, port = '0') {
  return startListening([resolve('dist/cli.js'), '--port', port], folder, {
    STUDIO_DATA_DIR: join(folder, 'studio-data'),
    ...env,
  });
}

export const test = base.extend<TestFixtures, { hostServer: HostServer }>({
  studioEnv: [{}, { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  scratch: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'mcp ui studio '));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  },

  studio: async ({ scratch, studioEnv }, use) => {
    const studio = await startStudio(scratch, studioEnv);
    await use(studio);
    await studio.stop();
  },

  baseURL: ({ studio }, use) => use(studio.url),

  hostServer: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const server = await startHostServer();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],

  host: async ({ context, hostServer }, use) =>
    use(await openReferenceHost(await context.newPage(), hostServer)),

  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(String(error.error().stack ?? error.error())));
      context.on(
        'console',
        (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
      );
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** For a test that needs only the reference host: it starts no studio. */
export const hostTest = test.extend({ baseURL: ({ hostServer }, use) => use(hostServer.url) });

/** The two previews, each as something to find elements in. */
export function previews(page: Page) {
  return {
    react: page.getByRole('region', { name: 'React preview' }).locator('.mv'),
    iframe: page.frameLocator('iframe[title="View in a sandboxed iframe"]').locator('.mv'),
  };
}

/** Opens the studio on a tab, and gives that tab's panel. */
export async function openTab(page: Page, name: 'Prompt' | 'Form' | 'Dashboard' | 'Chart') {
  if (page.url() === 'about:blank') await page.goto('/');
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel', { name, exact: true });
}
