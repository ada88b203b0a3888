import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectHttp, connectStdio } from '#server/testing/clients.ts';
import { startListening } from '#server/testing/processes.ts';
import { exportTo } from './support/exported-server.ts';
import { expect, openTab, previews, test } from './support/test.ts';

const AWKWARD_TITLE = '</script> café "$&" <!--';

test('a form built by hand runs as an export, and keeps its submission over a restart', {
  tag: '@core',
}, async ({ page, host, scratch }) => {
  const builder = await openTab(page, 'Form');
  await builder.getByLabel('Title').fill(AWKWARD_TITLE);
  const remove = builder.getByRole('button', { name: /^Remove / });
  while ((await remove.count()) > 0) await remove.first().click();

  await builder.getByRole('button', { name: 'Add email field' }).click();
  await builder.getByLabel('Label').fill('Work email');
  await builder.getByRole('switch', { name: 'Required' }).click();
  await builder.getByRole('button', { name: 'Add select field' }).click();
  await builder.getByLabel('Label').fill('Plan');
  await builder.getByLabel('Options').fill('Free, Team');
  await builder.getByRole('button', { name: 'Add number field' }).click();
  await builder.getByLabel('Label').fill('Balance');
  await builder.getByLabel('Submit text').fill('Sign up');
  for (const preview of Object.values(previews(page))) {
    await expect(preview.getByRole('heading')).toHaveText(AWKWARD_TITLE);
    await expect(preview.getByRole('button')).toHaveText('Sign up');
  }

  const folder = join(scratch, 'export');
  await exportTo(page, folder);
  await builder.getByLabel('Title').fill('Renamed');
  await expect(page.getByLabel('Project name')).toHaveValue('Renamed');
  await page.getByRole('button', { name: 'Tools', exact: true }).click();
  await expect(page.getByRole('button', { name: /^show_script_cafe/ })).toBeVisible();

  const client = await connectStdio(join(folder, 'server.js'));
  const view = await host.open(client, 'show_script_cafe', { plan: 'Team' });
  await expect(view.getByRole('heading')).toHaveText(AWKWARD_TITLE);
  await expect(view.getByLabel('Plan')).toHaveValue('Team');

  await view.getByLabel('Work email').fill('ops@example.com');
  await view.getByLabel('Balance').pressSequentially('-74.01');
  await view.getByLabel('Balance').press('Enter');
  await expect(view.getByRole('status')).toContainText('saved');
  await client.close();

  const restarted = await startListening(['server.js', '--port', '0'], folder);
  try {
    const modern = await connectHttp(`${restarted.url}/mcp`);
    expect(modern.getProtocolEra()).toBe('modern');
    expect((await modern.callTool({ name: 'list_script_cafe' })).structuredContent).toMatchObject({
      total: 1,
      records: [{ work_email: 'ops@example.com', plan: 'Team', balance: -74.01 }],
    });
    await modern.close();
  } finally {
    await restarted.stop();
  }
});

test('an exported dashboard shows the data that the caller passes, and refreshes', async ({
  page,
  host,
  scratch,
}) => {
  const prompt = await openTab(page, 'Prompt');
  await prompt
    .getByRole('textbox')
    .fill(
      'dashboard titled "Shop" with orders 12, a list of top items (tea, jam) and a bar chart of visits: Mon 1, Tue 2',
    );
  await prompt.getByRole('button', { name: 'Generate' }).click();
  await expect(page.getByRole('tab', { name: 'Dashboard' })).toHaveAttribute('aria-selected', 'true');

  const folder = join(scratch, 'export');
  await exportTo(page, folder);
  const { x, y } = JSON.parse(readFileSync(join(folder, 'project.json'), 'utf8')).views[0].root.children[0]
    .children[2].props;
  const client = await connectStdio(join(folder, 'server.js'), 'auto');
  const passed = {
    orders: 98765,
    top_items: ['Coffee'],
    visits: [
      { [x]: 'Sat', [y]: 70 },
      { [x]: 'Sun', [y]: 90 },
    ],
  };
  const view = await host.open(client, 'show_shop', passed);

  await expect(view.getByText('98,765')).toBeVisible();
  await expect(view.getByRole('listitem')).toHaveText(['Coffee']);
  await expect(view.locator('svg').first()).toContainText('Sun');
  await expect(view.locator('svg').first()).not.toContainText('Tue');

  await view.getByRole('button', { name: 'Refresh' }).click();
  await expect(view.getByText('Up to date')).toBeAttached();
  expect(host.calls).toEqual([{ name: 'show_shop', arguments: passed }]);
  await client.close();
});

test('an exported chart shows its own rows until the caller passes some', async ({ page, host, scratch }) => {
  const builder = await openTab(page, 'Chart');
  await builder.getByLabel('Title', { exact: true }).fill('Signups');
  await builder.getByLabel('Values', { exact: true }).fill('120, 180');
  await builder.getByLabel('Labels', { exact: true }).fill('North, South');

  const folder = join(scratch, 'export');
  await exportTo(page, folder);
  const { x, y } = JSON.parse(readFileSync(join(folder, 'project.json'), 'utf8')).views[0].root.children[0]
    .props;
  const client = await connectStdio(join(folder, 'server.js'));

  await expect((await host.open(client, 'show_signups')).locator('svg').first()).toContainText('South');
  const view = await host.open(client, 'show_signups', { rows: [{ [x]: 'East', [y]: -5 }] });
  await expect(view.locator('svg').first()).toContainText('East');
  await expect(view.locator('svg').first()).not.toContainText('South');
  await client.close();
});

test('the command line exports the same files as the Export button', async ({ page, scratch }) => {
  await openTab(page, 'Form');
  await exportTo(page, join(scratch, 'zip'));
  execFileSync(
    process.execPath,
    ['dist/cli.js', 'export', join(scratch, 'zip/project.json'), '--output-dir', join(scratch, 'cli')],
    { stdio: 'ignore' },
  );

  const contents = (folder: string) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), 'utf8')])
      .sort();
  expect(contents(join(scratch, 'zip')).map(([name]) => name)).toContain('server.js');
  expect(contents(join(scratch, 'cli'))).toEqual(contents(join(scratch, 'zip')));
});
