import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { connectStdio } from '#server/testing/clients.ts';
import { cleanEnv } from '#server/testing/processes.ts';
import { editorOf } from './support/editor.ts';
import { test as base, expect, previews } from './support/test.ts';

const serverOf = (name: string) => resolve(`node_modules/@modelcontextprotocol/server-${name}/dist/index.js`);

const LIBRARY = `openapi: 3.0.3
info: { title: Library, version: '1' }
servers: [{ url: 'https://library.invalid' }]
paths:
  /books:
    get:
      operationId: listBooks
      parameters: [{ name: shelf, in: query, schema: { type: string, enum: [new, old] } }]
      responses:
        '200': { description: Books, content: { application/json: { example: [{ title: Mocked, pages: 1 }] } } }
    delete:
      operationId: burnBooks
      responses: { '204': { description: Gone } }
`;

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  library: async ({}, use) => {
    const server = createServer(({ url }, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(
        JSON.stringify([
          { title: `From ${url}`, pages: 12 },
          { title: 'Another', pages: 30 },
        ]),
      ),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(`http://127.0.0.1:${server.address().port}`);
    server.close().closeAllConnections();
  },
});

async function addServer(page: Page, launchLink: string, text: string, names: string[]) {
  await page.goto(launchLink);
  await editorOf(page).openPanel('Sources');
  await page.getByLabel('A command, an address').fill(text);
  await page.getByRole('button', { name: 'Find its tools' }).click();
  await expect(page.getByRole('dialog').getByRole('region', { name: 'Command' })).toContainText('index.js');
  await page.getByRole('button', { name: 'Run it' }).click();

  await page.getByRole('button', { name: 'None' }).click();
  for (const name of names) await page.getByRole('checkbox', { name, exact: true }).check();
  await page.getByRole('button', { name: `Add ${names.length} tools` }).click();
}

const linkOf = (studio) => /http\S+#launch=\S+/.exec(studio.printed())[0];
const openView = (page: Page, name: RegExp) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).first().click();

test("server-everything's tools get views that run them, and its questions are answered", {
  tag: '@core',
}, async ({ page, studio }) => {
  // The link must also work in a tab that already shows the studio.
  await page.goto('/');
  await expect(page.getByLabel('Describe a form')).toBeVisible();
  await addServer(page, linkOf(studio), `"${process.execPath}" "${serverOf('everything')}"`, [
    'get-sum',
    'get-tiny-image',
    'trigger-elicitation-request',
  ]);
  expect(page.url()).not.toContain('launch');
  const { react, iframe } = previews(page);
  for (const view of [react, iframe]) {
    await view.locator('[data-field="a"] input').fill('-74.01');
    await view.locator('[data-field="b"] input').fill('0');
    await view.getByRole('button', { name: 'Run' }).click();
    await expect(view.getByText('The sum of -74.01 and 0 is -74.01.')).toBeVisible();
  }
  await openView(page, /image/i);
  await expect(iframe.locator('img')).toHaveAttribute('src', /^data:image\/png/);

  await openView(page, /elicitation/i);
  await iframe.getByRole('button', { name: /^Run/ }).click();
  const question = page.getByRole('dialog');
  await question.locator('[data-field="name"] input').fill('Ada');
  await question.getByRole('button', { name: 'Accept' }).click();
  await expect(iframe).toContainText('Ada');
});

test('server-filesystem is connected from pasted JSON, and writes only once confirmed', async ({
  page,
  studio,
  scratch,
}) => {
  const folder = join(scratch, 'my files');
  mkdirSync(folder);
  writeFileSync(join(folder, 'first.txt'), '');
  const entry = { command: process.execPath, args: [serverOf('filesystem'), folder] };
  await addServer(page, linkOf(studio), JSON.stringify({ mcpServers: { files: entry } }), [
    'write_file',
    'list_directory',
  ]);

  const { iframe } = previews(page);
  const [path, file] = [iframe.locator('[data-field="path"] input'), join(folder, 'note.txt')];
  await path.fill(file);
  await iframe.locator('[data-field="content"]').getByRole('textbox').fill('café');
  await iframe.getByRole('button', { name: 'Run' }).click();
  await expect(iframe.getByRole('button', { name: 'Confirm' })).toBeVisible();
  expect(existsSync(file)).toBe(false);
  await iframe.getByRole('button', { name: 'Confirm' }).click();
  await expect(iframe).toContainText('Successfully wrote');
  expect(readFileSync(file, 'utf8')).toBe('café');

  await openView(page, /list directory/i);
  await expect(iframe.getByRole('heading').first()).toHaveText(/list directory/i);
  await path.fill(folder);
  await path.press('Enter');
  await expect(iframe).toContainText(/first\.txt.*note\.txt/s);

  await editorOf(page).openPanel('Tools');
  await page.getByRole('button', { name: /^list_directory/ }).click();
  await page.getByRole('tab', { name: 'Details' }).click();
  await page.getByLabel('Fixed arguments').fill(JSON.stringify({ path: folder, pth: 1 }));
  await expect(path).toBeHidden();
  await expect(page.getByText('list_directory has no input “pth”.')).toBeVisible();
  await page.getByRole('switch', { name: 'Hide it from hosts' }).click();
  await expect(page.getByText('cannot while it is hidden')).toBeVisible();
});

test('an OpenAPI description gives views that flip between live and mock, and a script can call them', async ({
  page,
  library,
}) => {
  await page.goto('/');
  await editorOf(page).openPanel('Sources');
  await page.getByRole('radio', { name: 'OpenAPI' }).click();
  await page
    .getByLabel('OpenAPI file')
    .setInputFiles({ name: 'library.yaml', mimeType: 'text/yaml', buffer: Buffer.from(LIBRARY) });
  await page.getByLabel('Address of the API').fill(library);
  const { violations } = await new AxeBuilder({ page }).include('[role=dialog]').setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await page.getByRole('button', { name: 'Read-only' }).click();
  await page.getByRole('button', { name: 'Add 1 tool' }).click();

  const { iframe } = previews(page);
  await expect(iframe.getByRole('cell', { name: 'From /books' }).first()).toBeVisible();
  await page.getByRole('radio', { name: 'Mock' }).click();
  await expect(iframe.getByText('Mocked').first()).toBeVisible();

  await editorOf(page).openPanel('Tools');
  await page.getByRole('button', { name: 'Add a tool' }).click();
  const source = page.getByRole('tabpanel', { name: 'Source' });
  await page.getByRole('tab', { name: 'Source' }).click();
  await source.getByRole('radio', { name: 'Script' }).click();
  await source
    .getByRole('textbox', { name: 'Script' })
    .fill('console.log((await tools.listBooks()).data[0].title);');
  await source.getByRole('button', { name: 'Run' }).click();
  await expect(source.getByRole('region', { name: 'Log' })).toHaveText('Mocked');
});

test('boot, mod, ui and export give a server whose view works in the reference host', async ({
  host,
  scratch,
  library,
}) => {
  const stages = [
    ['boot', '--openapi', '-', '--base-url', library],
    ['mod', '--read-only'],
    ['ui'],
    ['export', '--output-dir', 'out'],
  ];
  const options = { cwd: scratch, env: cleanEnv(), encoding: 'utf8', stdio: 'pipe' };
  const printed = stages.reduce(
    (input, args) => execFileSync(process.execPath, [resolve('dist/cli.js'), ...args], { ...options, input }),
    LIBRARY,
  );

  const client = await connectStdio(join(scratch, printed.trim(), 'server.js'));
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['listBooks']);
  const view = await host.open(client, 'listBooks', { shelf: 'new' });
  await expect(view.getByRole('cell', { name: 'From /books?shelf=new' }).first()).toBeVisible();

  await view.getByRole('combobox', { name: 'Shelf' }).selectOption('old');
  await view.getByRole('button', { name: 'Run' }).click();
  await expect(view.getByRole('cell', { name: 'From /books?shelf=old' }).first()).toBeVisible();
  await client.close();
});
