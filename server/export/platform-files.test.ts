import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { getTransformedRoutes } from '@vercel/routing-utils';
import { expect, onTestFinished, test } from 'vitest';
import { connectHttp } from '../testing/clients.ts';
import { cleanEnv, startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { addKey } from './key-file.ts';
import { filesIn, folderWith } from './testing/exports.ts';

const KEY = 'a-key-that-is-long-enough-for-a-test';
const BEARER = { authorization: `Bearer ${KEY}` };

/** A copy of a folder without what an ignore file names at its top. */
function copyWithout(folder: string, ignoreFile: string): string {
  const patterns = ignoreFile
    .trim()
    .split('\n')
    .map((line) => line.replace(/^\//, ''));
  const matches = (path: string) =>
    patterns.some((each) => (each.endsWith('*') ? path.startsWith(each.slice(0, -1)) : path === each));
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true, filter: (path) => !matches(relative(folder, path)) });
  return copy;
}

test("the Dockerfile's command serves from the files that it copies, and its health check tells up from down", async () => {
  const folder = folderWith({ docker: true, auth: 'key' });
  addKey(folder);
  mkdirSync(join(folder, 'data'));
  const { Dockerfile, '.dockerignore': ignored } = filesIn(folder);
  const [command, health] = [...Dockerfile.matchAll(/CMD (\[.*)/g)]
    .map(([, list]) => JSON.parse(list).slice(1))
    .reverse();
  expect(Dockerfile).toMatch(/^VOLUME \/data$[\s\S]*^COPY \S+ \. \.\nUSER node$/m);

  const [image, volume] = [copyWithout(folder, ignored), scratchFolder()];
  expect(readdirSync(image).filter((name) => ['.env', 'data'].includes(name))).toEqual([]);
  const run = (args: string[], PORT: string) =>
    spawnSync(process.execPath, args, {
      cwd: image,
      encoding: 'utf8',
      env: cleanEnv({ PORT }),
      timeout: 10_000,
    });
  // A test listens on loopback alone.
  const local = command.map((word: string) => word.replace('0.0.0.0', '127.0.0.1'));
  expect(run(local, '0').stderr).toContain('MCP_API_KEY');

  const server = await startListening(local, image, { PORT: '0', MCP_DATA_DIR: volume, MCP_API_KEY: KEY });
  onTestFinished(() => server.stop());
  const client = await connectHttp(`${server.url}/mcp`, 'auto', BEARER);
  await client.callTool({ name: 'submit_contact_us', arguments: { email: 'a@example.com' } });
  expect(Object.values(filesIn(volume)).join()).toContain('a@example.com');

  const { port } = new URL(server.url);
  expect(run(health, port).status).toBe(0);
  await server.stop();
  expect(run(health, port).status).toBe(1);
});

test('vercel.json sends every path to the function, which answers and asks for its key', async () => {
  const folder = folderWith({ vercel: true, auth: 'key' });
  const files = filesIn(folder);
  const config = JSON.parse(files['vercel.json']);
  const { routes, error } = getTransformedRoutes(config);
  expect(error).toBeNull();
  for (const path of ['/mcp', '/health', '/.well-known/oauth-protected-resource/mcp', '/project.json'])
    expect(routes?.find(({ src }) => src && new RegExp(src).test(path))).toMatchObject({ dest: '/api' });
  expect(readdirSync(join(folder, config.outputDirectory))).toEqual(['robots.txt']);

  const uploaded = copyWithout(folder, files['.vercelignore']);
  writeFileSync(
    join(uploaded, 'platform.js'),
    `import { createServer } from 'node:http';
    import handler from './${Object.keys(config.functions)}';
    const server = createServer(handler).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
  );
  const { url, stop } = await startListening(['platform.js'], uploaded, { MCP_API_KEY: KEY });
  onTestFinished(() => stop());

  expect((await fetch(`${url}/health`)).status).toBe(200);
  expect((await fetch(`${url}/mcp`, { method: 'POST' })).status).toBe(401);
  const client = await connectHttp(`${url}/mcp`, 'auto', BEARER);
  const { tools } = await client.listTools();
  const { contents } = await client.readResource({ uri: tools[0]._meta.ui.resourceUri });
  expect(contents[0].text).toContain('Contact us');
});
