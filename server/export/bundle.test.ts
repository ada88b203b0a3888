import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { getMcpConfigForManifest } from '@anthropic-ai/mcpb';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { createAssets } from '../assets.ts';
import { runCli } from '../cli/testing/run-cli.ts';
import { listen } from '../engine/transports/listen.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { bundleFiles } from './bundle.ts';
import { shopProject } from './testing/exports.ts';

const mcpb = (...args: string[]) =>
  spawnSync(process.execPath, [resolve('node_modules/@anthropic-ai/mcpb/dist/cli/cli.js'), ...args], {
    encoding: 'utf8',
  });

test('the official tool unpacks and validates a bundle, which runs as its manifest says and keeps records over an update', async () => {
  const home = scratchFolder();
  const [installed, handlers] = [join(home, 'My extensions'), join(home, 'mine.js')];
  writeFileSync(handlers, "export const handlers = { show_contact_us: () => ({ topic: 'Sales' }) };");
  const flags = ['--format', 'mcpb', '--output-dir', home, '--handlers', handlers];
  const bundle = runCli(['export', ...flags], JSON.stringify(shopProject())).stdout.trim();
  expect(bundle).toBe(join(home, 'contact-us.mcpb'));

  const echo = createServer(({ headers }, response) =>
    response.setHeader('content-type', 'application/json').end(
      JSON.stringify({
        isKnown: headers.authorization === 'Bearer s3cret',
        team: headers['x-team'] ?? 'none',
      }),
    ),
  );
  const shop = await listen(echo, { host: '127.0.0.1', port: 0 });
  onTestFinished(() => shop.close());

  for (const total of [1, 2]) {
    rmSync(installed, { recursive: true, force: true });
    expect(mcpb('unpack', bundle, installed).status).toBe(0);
    const manifest = JSON.parse(readFileSync(join(installed, 'manifest.json'), 'utf8'));
    const config = await getMcpConfigForManifest({
      manifest,
      extensionPath: installed,
      systemDirs: { HOME: home },
      userConfig: { SHOP_BASE_URL: shop.url, SHOP_TOKEN: 's3cret' },
      pathSeparator: '/',
    });

    const client = new Client({ name: 'test', version: '1' });
    await client.connect(new StdioClientTransport({ ...config, cwd: scratchFolder(), stderr: 'ignore' }));
    const call = async (name: string, args = {}) =>
      (await client.callTool({ name, arguments: args })).structuredContent;
    await call('submit_contact_us', { email: 'a@example.com' });
    expect(await call('list_contact_us')).toMatchObject({ total });
    expect(await call('orders')).toEqual({ isKnown: true, team: 'none' });
    expect(await call('show_contact_us')).toEqual({ topic: 'Sales' });
    await client.close();
  }
  expect(mcpb('validate', join(installed, 'manifest.json'))).toMatchObject({ status: 0 });
});

const manifestOf = (change = {}) =>
  JSON.parse(bundleFiles({ ...shopProject(), ...change }, createAssets())['manifest.json']);

test('variables become settings, and only secrets are sensitive', () => {
  expect(manifestOf().user_config).toMatchObject({
    SHOP_BASE_URL: { required: true, sensitive: false },
    SHOP_TOKEN: { required: true, sensitive: true },
    SHOP_TEAM: { required: false, default: '' },
  });
});

test('projects named in other scripts do not replace each other', () => {
  expect(manifestOf({ name: '注文' }).name).not.toBe(manifestOf({ name: '在庫' }).name);
});
