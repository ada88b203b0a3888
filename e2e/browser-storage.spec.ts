import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectStdio } from '#server/testing/clients.ts';
import { exportTo } from './support/exported-server.ts';
import { expect, previews, startStudio, test } from './support/test.ts';

const ON_VERCEL = { VERCEL: '1' };
const REGIONS = ['North', 'South', 'West'];
const ORDERS = [
  'Date,Region,Revenue',
  ...Array.from(
    { length: 30 },
    (_, at) => `2024-0${1 + (at % 9)}-15,${REGIONS[at % 3]},${10 * (1 + (at % 3))}`,
  ),
].join('\n');

test.use({ studioEnv: ON_VERCEL });

test('with no database, a dropped file is a project of this browser, which outlasts the server', async ({
  page,
  studio,
  scratch,
}) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const total = (view = previews(page).react) => view.locator('.mv-metric', { hasText: 'Total revenue' });
  async function drop(name: string, text: string, times = 1) {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text.repeat(file.times)], file.name));
        return transfer;
      },
      { name, text, times },
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  await page.goto('/');
  await expect(page.getByText('projects stay in this browser')).toBeVisible();
  await drop('large.csv', '1,2,3\n', 800_000);
  await expect(page.getByText('This file is 4.8 MB, and Vercel takes at most 4.5 MB')).toBeVisible();
  await drop('orders.csv', ORDERS);
  await expect(total()).toContainText('600');
  await expect(page.getByRole('status', { name: 'Save state' })).toHaveText('Saved in this browser');

  await studio.stop('SIGKILL');
  const fresh = await startStudio(scratch, ON_VERCEL, new URL(studio.url).port);
  try {
    await page.reload();
    for (const preview of Object.values(previews(page))) {
      await preview.getByRole('combobox', { name: 'Region' }).selectOption('South');
      await expect(total(preview)).toContainText('200');
    }
    await exportTo(page, join(scratch, 'export'));
    const client = await connectStdio(join(scratch, 'export/server.js'));
    const shown = await client.callTool({ name: 'show_orders' }).finally(() => client.close());
    expect(JSON.stringify(shown.content)).toContain('600');

    await button('Connect').click();
    await expect(page.getByRole('dialog')).toContainText('no host can reach it');
    await page.keyboard.press('Escape');

    await button('Projects').click();
    await button('Duplicate Orders').click();
    const downloading = page.waitForEvent('download');
    await button('Download Orders (copy)').click();
    const buffer = readFileSync(await (await downloading).path());
    expect(JSON.parse(buffer.toString()).datasets[0].rows).toHaveLength(30);
    await button('Delete Orders (copy)').click();
    const listed = page.getByRole('list', { name: 'Projects', exact: true }).getByRole('listitem');
    await expect(listed).toHaveCount(1);

    await page
      .getByLabel('Project file')
      .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
    await expect(page.getByLabel('Project name')).toHaveValue('Orders (copy)');
    await page.reload();
    await expect(total()).toContainText('600');
    await button('Projects').click();
    await expect(listed).toHaveCount(2);
  } finally {
    await fresh.stop();
  }
});
