import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { createAssets } from '#server/assets.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { projectOfTools } from '#shared/schema-form/testing/project-of-tools.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { seriousInView } from './support/show-project.ts';
import { hostTest as base, expect } from './support/test.ts';

const test = base.extend<{ connect(server: string, ...args: string[]): Promise<Client> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  connect: async ({}, use) => {
    const client = new Client({ name: 'test', version: '1' });
    await use(async (server, ...rest) => {
      const args = [resolve(`node_modules/@modelcontextprotocol/${server}/dist/index.js`), ...rest];
      await client.connect(new StdioClientTransport({ command: process.execPath, args, stderr: 'ignore' }));
      return client;
    });
    await client.close();
  },
});

function htmlOf(tool: { name: string } & Record<string, unknown>): string {
  const before = projectOfTools([tool]);
  const project = applyEdits(before, toolViewEdits(before).edits);
  return project.views.map((view) => viewHtml(documentOf(project, view), createAssets().packs())).join('');
}

/** What the reference host needs to show a real server's tool, as a model would open it. */
async function opened(client: Client, name: string, input: Record<string, unknown>) {
  const { title, description, inputSchema, outputSchema, annotations } =
    (await client.listTools()).tools.find((tool) => tool.name === name) ?? {};
  const result = await client.callTool({ name, arguments: input });
  const html = htmlOf({ name, title, description, inputSchema, outputSchema, annotations });
  return [html, { input, result, callTool: client.callTool.bind(client) }] as const;
}

test("the model's call fills the form and shows its result, and Run replaces that", async ({
  host,
  connect,
}) => {
  const client = await connect('server-everything');
  let view = await host.mount(...(await opened(client, 'get-sum', { a: 2, b: 3 })));
  const result = () => view.getByRole('region', { name: 'Result' });
  await expect(result()).toContainText('The sum of 2 and 3 is 5.');

  await view.locator('[data-field="b"] input').fill('-74.5');
  await view.locator('[data-field="b"] input').press('Enter');
  await expect(result()).toContainText('The sum of 2 and -74.5 is -72.5.');
  await expect(view.locator('[data-field="b"] input')).toHaveValue('-74.5');
  expect(host.calls).toEqual([{ name: 'get-sum', arguments: { a: 2, b: -74.5 } }]);

  view = await host.mount(...(await opened(client, 'get-structured-content', { location: 'Chicago' })));
  await expect(result().getByRole('term')).toHaveText(['Temperature', 'Humidity', 'Conditions']);
  await view.getByRole('button', { name: 'Raw JSON' }).click();
  await expect(result()).toContainText('"structuredContent"');

  view = await host.mount(...(await opened(client, 'get-tiny-image', {})));
  await expect(result().getByRole('img')).toHaveJSProperty('naturalWidth', 20);
});

test('a destructive tool runs only after a yes, and its error replaces its result', async ({
  host,
  connect,
  scratch,
}) => {
  const folder = realpathSync(scratch);
  const [first, second] = [join(folder, 'a.txt'), join(folder, 'b.txt')];
  const client = await connect('server-filesystem', folder);
  const view = await host.mount(
    ...(await opened(client, 'write_file', { path: first, content: 'one\ntwo' })),
  );
  const press = (name: string) => view.getByRole('button', { name, exact: true }).click();

  await view.getByLabel('Path').fill(second);
  await press('Run');
  await expect(view.getByRole('button', { name: 'Cancel' })).toBeFocused();
  await press('Cancel');
  expect([host.calls, existsSync(second)]).toEqual([[], false]);

  await press('Run');
  await press('Confirm');
  await expect(view.getByRole('region', { name: 'Result' })).toContainText('b.txt');
  expect(readFileSync(second, 'utf8')).toBe('one\ntwo');

  await view.getByLabel('Path').fill(join(folder, 'missing', 'c.txt'));
  await press('Run');
  await press('Confirm');
  await expect(view.getByRole('alert')).toContainText('missing');
  await expect(view.getByText('b.txt')).toHaveCount(0);
  expect(host.calls).toHaveLength(2);

  writeFileSync(first, JSON.stringify(['Tea', 'Jam', 'Oil'].map((name, at) => ({ name, sold: at + 1 }))));
  await host.mount(...(await opened(client, 'read_text_file', { path: first })));
  await expect(view.getByRole('cell', { name: 'Jam' })).toBeVisible();
});

test('null, rows, variants and folded options send what was chosen', async ({ host }) => {
  const string = { type: 'string' };
  const properties = {
    role: { type: ['string', 'null'] },
    tags: { type: 'array', items: string },
    owner: { anyOf: [string, { type: 'object', title: 'Team', properties: { id: { type: 'integer' } } }] },
    draft: { type: 'boolean' },
    ...Object.fromEntries([...'abcde'].map((name) => [name, string])),
    extra: { type: 'object' },
  };
  const html = htmlOf({ name: 'list_things', inputSchema: { type: 'object', properties } });
  const view = await host.mount(html, { input: { c: 'passed', owner: { id: 4 } }, result: { content: [] } });
  const field = (path: string) => view.locator(`[data-field="${path}"]`);

  await expect(field('c').getByRole('textbox')).toHaveValue('passed');
  await expect(field('d')).toBeHidden();
  await expect(field('owner').getByLabel('ID')).toHaveValue('4');
  await field('owner').getByLabel('Kind').selectOption('Text');
  await field('owner').getByRole('textbox').fill('ada');
  await field('role').getByLabel('Send null').check();
  await field('tags').getByRole('button', { name: 'Add' }).click();
  await field('tags').getByRole('textbox').fill('x');
  await field('draft').getByLabel('No').check();

  const fold = view.getByRole('button', { name: '6 more options' });
  await fold.click();
  await field('extra').getByRole('textbox').fill('{');
  await fold.click();
  await view.getByRole('button', { name: 'Run' }).click();
  await expect(field('extra').getByRole('alert')).toContainText('not valid JSON');
  expect(await seriousInView(host.page)).toEqual([]);

  await field('extra').getByRole('textbox').fill('{"a":null}');
  await view.getByRole('button', { name: 'Run' }).click();
  await expect
    .poll(() => host.calls.map((call) => call.arguments))
    .toEqual([{ role: null, tags: ['x'], owner: 'ada', draft: false, c: 'passed', extra: { a: null } }]);
});
