import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';

type Era = 'legacy' | 'auto';

/** Presses Export, and unpacks the zip into a folder. */
export async function exportTo(page: Page, folder: string) {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).first().click();
  const zip = readFileSync(await (await downloading).path());

  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

/** Starts an export, and connects the official client over stdio. */
export async function connectStdio(folder: string, mode: Era = 'legacy') {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [join(folder, 'server.js'), '--stdio'],
      stderr: 'ignore',
    }),
  );
  return client;
}

/** Connects the official client over Streamable HTTP. */
export async function connectHttp(url: string, mode: Era = 'auto') {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  await client.connect(new StreamableHTTPClientTransport(new URL(url)));
  return client;
}
