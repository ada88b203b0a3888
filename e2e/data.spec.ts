import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { connectStdio } from '#server/testing/clients.ts';
import { editorOf } from './support/editor.ts';
import { exportTo } from './support/exported-server.ts';
import { expect, openTab, previews, test } from './support/test.ts';

const REGIONS = ['North', 'South', 'West'];

/** Sixty orders, of 10, 20 or 30 euros by region, written as a German spreadsheet would. */
const ORDERS = [
  'Orders of 2024;;;',
  'Order id;Date;Region;Revenue',
  ...Array.from({ length: 60 }, (_, at) => {
    const day = `${14 + (at % 7)}.${1 + Math.floor(at / 5)}.2024`;
    return `${1001 + at};${day};${REGIONS[at % 3]};${10 * (1 + (at % 3))},00 €`;
  }),
].join('\r\n');

async function drop(page: Page, name: string, text: string) {
  if (page.url() === 'about:blank') await page.goto('/');
  await expect(previews(page).react).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    ([content, file]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], file));
      return transfer;
    },
    [text, name],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

const metric = (view, title: string) => view.locator('.mv-metric', { hasText: title });
const chart = (view, title: string) => view.locator('.mv-chart', { hasText: title });

test('a dropped file is a dashboard, whose filters work in both previews and in its export', {
  tag: '@core',
}, async ({ page, host, scratch }) => {
  await drop(page, 'orders.csv', ORDERS);
  for (const preview of Object.values(previews(page))) {
    await expect(metric(preview, 'Total revenue')).toContainText('€1,200');
    await expect(preview.getByText(/Total order id/i)).toHaveCount(0);
    await expect(chart(preview, 'Revenue by month').getByRole('rowheader')).toHaveCount(12);

    await preview.getByRole('combobox', { name: 'Region' }).selectOption('South');
    await expect(metric(preview, 'Total revenue')).toContainText('€400');
    await expect(chart(preview, 'Revenue by region').getByRole('rowheader')).toHaveText(['South']);
    await expect(preview.getByRole('status').filter({ hasText: ' of ' })).toHaveText('1–10 of 20');
  }

  const folder = join(scratch, 'export');
  await exportTo(page, folder);
  const client = await connectStdio(join(folder, 'server.js'));
  const view = await host.open(client, 'show_orders', { region: 'West', date_from: '2024-07-01' });
  await expect(view.getByRole('combobox', { name: 'Region' })).toHaveValue('West');
  await expect(metric(view, 'Total revenue')).toContainText('€300');

  await view.getByRole('searchbox', { name: 'Search' }).fill('1060');
  await expect(metric(view, 'Total revenue')).toHaveText(/€30$/);
  const reported = () => JSON.stringify(host.requests.findLast(({ method }) => /model-context/.test(method)));
  await expect.poll(reported).toMatch(/1 of 60 rows.*Region is West.*1060/);
  await client.close();
});

test('dates that can be read in two ways are asked about, and a type can be changed later', async ({
  page,
}) => {
  await drop(page, 'visits.csv', 'Day,Room,Visits\n03/04/2025,101,5\n05/06/2025,102,7\n07/08/2025,101,9');
  const dialog = page.getByRole('dialog', { name: 'Visits' });
  await expect(dialog).toContainText(/“03\/04\/2025”.*“Day”|“Day”.*03\/04\/2025/);
  const { violations } = await new AxeBuilder({ page }).include('[role=dialog]').setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  await dialog.getByRole('button', { name: /^Day first|3 Apr/ }).click();
  await expect(dialog.getByRole('cell', { name: '2025-04-03' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Make the dashboard' }).click();
  const { iframe } = previews(page);
  await expect(iframe.getByRole('table', { name: 'Rows' })).toContainText('Apr 3, 2025');

  await page.getByRole('button', { name: 'Preview and types' }).click();
  await dialog.getByLabel('Type of Room').selectOption('Text');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(iframe.getByRole('combobox', { name: 'Room' })).toBeVisible();

  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(metric(iframe, 'Total visits')).toContainText('21');
});

test('Replace rows keeps the chosen types, and asks before it loses a column', async ({ page }) => {
  await page.goto('/');
  await editorOf(page).openPanel('Data');
  await page.getByRole('button', { name: 'Paste cells' }).click();
  await page
    .getByLabel('Cells, CSV or JSON')
    .fill('Day\tVisits\tShare\n03/04/2025\t5\t7%\n05/06/2025\t7\t9%');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: /3 Apr/ }).click();
  await expect(dialog.getByRole('row', { name: '2025-04-03 5 7%' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Make the dashboard' }).click();

  async function replace(text: string) {
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Replace rows' }).click();
    await (await choosing).setFiles({ name: 'new.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  }
  const rows = previews(page).iframe.getByRole('table', { name: 'Rows' });
  await replace('Day,Visits,Share\n01/02/2026,8,1%\n');
  await expect(rows).toContainText('Feb 1, 2026');

  await replace('Day,Guests,Share\n01/03/2026,8,1%\n');
  await expect(dialog).toContainText('lacks columns that the dataset has: “Visits”');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(rows).toContainText('Feb 1, 2026');
});

test('a file that is no table is refused with the reason, and adds nothing', async ({ page }) => {
  await drop(page, 'report.pdf', '%PDF-1.7\n\0\0');
  await expect(page.getByRole('alert')).toContainText(/report\.pdf: .*PDF/);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('a column binds to a chart by dragging, and to a table from its menu', async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 1100 });
  await drop(page, 'orders.csv', ORDERS);
  const { react, iframe } = previews(page);
  const columns = page.getByRole('list', { name: 'Columns' });
  // The chart moves and grows until its rows have come.
  await expect(chart(react, 'Revenue by month').getByRole('rowheader')).toHaveCount(12);

  await editorOf(page).dragOver(
    columns.getByText('Region', { exact: true }),
    chart(react, 'Revenue by month'),
    0.3,
  );
  await expect(page.getByText('Series', { exact: true })).toBeVisible();
  await page.mouse.up();
  await expect(chart(iframe, 'Revenue by month and region').getByRole('columnheader')).toHaveText([
    'Date',
    ...REGIONS,
  ]);

  await columns.getByRole('button', { name: 'Use Revenue' }).press('Enter');
  await page.getByRole('menuitem', { name: 'Rows: Sort by it' }).click();
  await expect(
    iframe.getByRole('table', { name: 'Rows' }).getByRole('columnheader', { name: 'Revenue' }),
  ).toHaveAttribute('aria-sort', 'descending');
});

test("the Chart tab edits a dataset's chart", async ({ page }) => {
  await drop(page, 'orders.csv', ORDERS);
  const { iframe } = previews(page);
  await expect(metric(iframe, 'Total revenue')).toBeVisible();
  await editorOf(page).openPanel('Build');
  const builder = await openTab(page, 'Chart');

  await builder.getByLabel('Data', { exact: true }).selectOption('Orders');
  await builder.getByLabel('Label column').selectOption('Region');
  await builder.getByRole('radio', { name: 'Donut' }).click();
  await builder.getByLabel('Keep the highest').fill('1');
  await builder.getByLabel('Decimal places').fill('1');
  await expect(iframe.getByRole('heading')).toHaveText('Revenue by region');
  await expect(iframe.getByRole('row')).toHaveText([/Region/, /West.*€600\.0/, /Other.*€600\.0/]);

  await builder.getByRole('radio', { name: 'Histogram' }).click();
  await builder.getByLabel('A chart for each').selectOption('Region');
  await expect(iframe.getByRole('heading')).toHaveText('Spread of revenue');
  await iframe.getByRole('application').press('Home');
  await expect(iframe.getByRole('tooltip')).toHaveText(/North, €10.*Count 20/);

  await builder.getByRole('button', { name: 'Generate' }).click();
  await expect(page.getByText('Resource generated')).toBeVisible();
});
