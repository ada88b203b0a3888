// Uses the package that is installed in an app's folder, on whichever Node runs this file.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectStdio } from '#server/testing/clients.ts';
import { cleanEnv, startListening } from '#server/testing/processes.ts';
import { useServerExamples } from './doc-examples.ts';

const [app = ''] = process.argv.slice(2);
const bin = join(app, 'node_modules/.bin/mcp-ui-studio');
const work = mkdtempSync(join(app, 'run-'));

const scripted = {
  schemaVersion: 1,
  name: 'Sums',
  tools: [{ id: 'sum', name: 'sum', source: { type: 'script', code: 'return { sum: 20 + 22 };' } }],
};

const node = (args: string[], input?: string) =>
  execFileSync(process.execPath, args, {
    cwd: work,
    env: cleanEnv(),
    input,
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** Gives the reply of a generate route. */
async function useStudio(): Promise<string> {
  const studio = await startListening([bin, '--port', '0'], work, { STUDIO_DATA_DIR: join(work, 'studio') });
  async function ask(path: string, body?: object | string): Promise<string> {
    const isFile = typeof body === 'string';
    const headers = { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' };
    const sent = body ? { method: 'POST', headers, body: isFile ? body : JSON.stringify(body) } : {};
    const response = await fetch(new URL(path, studio.url), sent);
    const text = await response.text();
    assert(response.ok, `${path} answered ${response.status}: ${text}`);
    return text;
  }

  try {
    const script = /<script[^>]* src="([^"]+)"/.exec(await ask('/'))?.[1];
    assert(script, 'The page has no script.');
    assert.doesNotMatch(await ask(script), /^<!doctype/i);

    const table = JSON.parse(await ask('/api/datasets?name=sales.csv', 'Item,Amount\nLamp,100\nDesk,200\n'));
    assert.equal(table.length, 2);
    const description = 'openapi: 3.0.0\npaths: {/a: {get: {operationId: list}}}';
    assert.equal(JSON.parse(await ask('/api/sources/openapi', description)).tools[0].name, 'list');
    assert.match(await ask('/api/preview/call', { project: scripted, name: 'sum' }), /"sum":42/);

    const chartConfig = { title: 'Signups', type: 'bar', data: { labels: ['Jan', 'Feb'], values: [1, 2] } };
    const reply = await ask('/api/generate-chart', { userId: 'me', chartConfig });
    assert.match(JSON.parse(reply).resource.text, /^<!doctype html.*Signups/is);
    return reply;
  } finally {
    await studio.stop();
  }
}

async function useExport(): Promise<void> {
  const project = JSON.parse(node([bin, 'new', '--template', 'contact-form']));
  project.tools.push(...scripted.tools);
  node([bin, 'export', '--output-dir', 'exported'], JSON.stringify(project));

  const client = await connectStdio(join(work, 'exported/server.js'));
  try {
    const uri = (await client.listResources()).resources[0]?.uri ?? '';
    assert.match(JSON.stringify(await client.readResource({ uri })), /Contact us/);
    assert.deepEqual((await client.callTool({ name: 'sum' })).structuredContent, { sum: 42 });
  } finally {
    await client.close();
  }
}

function renderOnServer(reply: string): void {
  writeFileSync(
    join(work, 'render.js'),
    `import { StudioView } from 'mcp-ui-studio/react';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { readFileSync } from 'node:fs';
    console.log(readFileSync(new URL(import.meta.resolve('mcp-ui-studio/styles.css')), 'utf8'));
    console.log(renderToString(createElement(StudioView, { envelope: ${reply} })));`,
  );
  assert.match(node(['render.js']), /^\.mv\{.*Signups.*<svg.*Feb/s);
}

renderOnServer(await useStudio());
await useExport();
rmSync(join(app, 'data'), { recursive: true, force: true });
await useServerExamples(app);
console.log(`  Node ${process.versions.node}: the studio, an export and both library entries work.`);
