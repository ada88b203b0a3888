import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { connectHttp } from '#server/testing/clients.ts';
import { startListening } from '#server/testing/processes.ts';
import { node, projectWith } from '#shared/testing/checked-projects.ts';
import { download, openExport, unpack } from './support/exported-server.ts';
import { expect, test } from './support/test.ts';

test('the parts chosen in the Export dialog are previewed, downloaded and remembered', async ({
  page,
  scratch,
}) => {
  await page.goto('/');
  const dialog = await openExport(page);
  const files = dialog.getByRole('list', { name: 'Files' });

  await dialog.getByRole('radio', { name: 'HTTP' }).click();
  await dialog.getByLabel('Authentication').selectOption('key');
  for (const name of ['Generate a key in .env', 'Fly.io', 'Tests'])
    await dialog.getByRole('switch', { name }).click();
  await expect(files.getByRole('button', { name: /^test\.js/ })).toBeHidden();
  await files.getByRole('button', { name: /^Dockerfile/ }).click();
  await expect(dialog.getByLabel('What to run')).toContainText('deploy . --name sales-overview');
  await expect(dialog.locator('[aria-busy=true]')).toHaveCount(0);
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([]);

  unpack((await download(page)).bytes, scratch);
  const read = (path: string) => readFileSync(join(scratch, path), 'utf8');
  await expect(dialog.getByLabel('Text of Dockerfile')).toHaveText(read('Dockerfile'));
  const server = await startListening(['server.js', '--port', '0'], scratch);
  try {
    expect((await fetch(`${server.url}/mcp`, { method: 'POST' })).status).toBe(401);
    const authorization = `Bearer ${read('.env').split('=')[1]?.trim()}`;
    const client = await connectHttp(`${server.url}/mcp`, 'auto', { authorization });
    expect((await client.listTools()).tools[0]?.name).toBe('show_sales_overview');
  } finally {
    await server.stop();
  }

  await dialog.getByRole('radio', { name: 'HTML' }).click();
  expect((await download(page)).bytes.toString()).toBe(read('views/dashboard-view.html'));
  await dialog.getByRole('radio', { name: 'Bundle' }).click();
  await expect(dialog.getByLabel('Text of manifest.json')).toContainText('show_sales_overview');
  expect((await download(page)).name).toBe('sales-overview.mcpb');

  await page.reload();
  await openExport(page);
  await expect(dialog.getByRole('switch', { name: 'Fly.io' })).toBeChecked();
  await expect(dialog.getByRole('switch', { name: 'Generate a key in .env' })).not.toBeChecked();
});

test('a source that only starts in the folder of the studio is named before an export', async ({ page }) => {
  const connections = [
    { id: 'local', name: 'Local', type: 'command', command: 'node', args: ['tools/index.js'] },
  ];
  const data = { ...projectWith([node('Metric', { title: 'Visits', value: 1 })]), connections };
  const { id } = await (await page.request.post('/api/projects', { data })).json();
  await page.goto(`/p/${id}`);

  const dialog = await openExport(page);
  const found = dialog.getByRole('list', { name: 'Found by the check' });
  await expect(found).toContainText('may not start from an export: tools/index.js');
  await expect(dialog.getByRole('status')).toHaveText('1 warning');
  await dialog.getByRole('radio', { name: 'HTML' }).click();
  await expect(found).toHaveCount(0);
});
