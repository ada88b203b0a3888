// Runs the official conformance suite against an export. Its other scenarios call tools of its own fixture server.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cleanEnv, startListening } from '#server/testing/processes.ts';
import { nodeProgram, npmTool } from './tools/fetch.ts';

const VERSION = '0.1.16';
const GENERIC = [
  'server-initialize',
  'ping',
  'tools-list',
  'resources-list',
  'prompts-list',
  'dns-rebinding-protection',
];

function writeExport(folder: string): void {
  const studio = (args: string[], input?: Buffer) =>
    execFileSync(process.execPath, ['dist/cli.js', ...args], { input, env: cleanEnv() });
  studio(['export', '--output-dir', folder], studio(['new', '--prompt', 'contact form with name and email']));
}

function runScenario(node: string, url: string, scenario: string, cwd: string): void {
  const name = '@modelcontextprotocol/conformance';
  const suite = join(npmTool(name, VERSION), name, 'dist/index.js');
  const args = [suite, 'server', '--url', url, '--scenario', scenario];
  const { status, stdout, stderr } = spawnSync(node, args, { cwd, encoding: 'utf8' });

  // A scenario that checks nothing also exits with 0.
  const passed = /Passed: ([1-9]\d*)\/\1, 0 failed/.exec(stdout)?.[1];
  assert.ok(status === 0 && passed, `${scenario} failed:\n${stdout}${stderr}`);
  console.log(`${scenario}: ${passed} of ${passed} checks passed`);
}

async function prove(node: string, folder: string): Promise<void> {
  writeExport(folder);
  const server = await startListening(['server.js', '--port', '0'], folder);
  try {
    for (const scenario of GENERIC) runScenario(node, `${server.url}/mcp`, scenario, folder);
  } finally {
    await server.stop();
  }
}

// The suite needs Node 22. The export runs on this one.
const node = Number.parseInt(process.versions.node, 10) >= 22 ? process.execPath : nodeProgram('22.22.3');
if (node) {
  const folder = mkdtempSync(join(tmpdir(), 'mcp-ui-studio-conformance-'));
  await prove(node, folder).finally(() => rmSync(folder, { recursive: true, force: true }));
} else {
  console.log('Skipped the conformance suite: it needs Node 22, or micromamba to fetch that with.');
}
