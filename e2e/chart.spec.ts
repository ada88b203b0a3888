import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { expect, openTab, previews, test } from './support/test.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const input = (panel: Locator, name: string) => panel.getByRole('textbox', { name, exact: true });

async function paste(box: Locator, text: string) {
  await box.focus();
  await box.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await box.press('ControlOrMeta+v');
}

async function exported(page: Page, preview: Locator, format: 'CSV' | 'SVG') {
  const download = page.waitForEvent('download');
  await preview.getByRole('button', { name: `Export ${format}` }).click();
  return readFile(await (await download).path(), 'utf8');
}

test('unequal counts warn and turn Generate off, and matching ones draw with tooltips', {
  tag: '@core',
}, async ({ page }) => {
  const builder = await openTab(page, 'Chart');
  const generate = builder.getByRole('button', { name: 'Generate' });
  await input(builder, 'Labels').clear();
  await input(builder, 'Values').clear();
  await expect(generate).toBeDisabled();

  await input(builder, 'Values').fill('12, -4, , 0');
  await input(builder, 'Labels').fill('North, South, East');
  await expect(builder.getByText('4 values but 3 labels.')).toBeVisible();
  await expect(generate).toBeDisabled();

  await input(builder, 'Labels').fill('North, South, East, West');
  await expect(generate).toBeEnabled();

  for (const preview of Object.values(previews(page))) {
    await expect(preview.getByRole('rowheader')).toHaveText(['North', 'South', 'East', 'West']);
    await expect(preview.getByRole('cell')).toHaveText(['12', '−4', 'No value', '0']);
    await expect(preview.getByText('Sample data')).toHaveCount(0);

    await preview.getByRole('img').getByText('South').hover();
    await expect(preview.getByRole('tooltip')).toHaveText(/South.*−4/);
    await preview.getByRole('application').press('End');
    await expect(preview.getByRole('tooltip')).toHaveText(/West.*0/);
  }
});

test('a pasted year of days becomes monthly totals, and undo takes it back', async ({ page }) => {
  const day = (index: number) => new Date(Date.UTC(2024, 0, index + 1)).toISOString().slice(0, 10);
  const days = Array.from({ length: 366 }, (_, index) => `${day(index)}\t0.1\t14\tfog`);
  const builder = await openTab(page, 'Chart');
  const before = await input(builder, 'Values').inputValue();
  await paste(input(builder, 'Values'), ['date\train\ttemp_max\tsky', ...days].join('\r\n'));

  await expect(input(builder, 'Title')).toHaveValue('Rain by month');
  await expect(input(builder, 'Paste cells')).toBeFocused();
  for (const preview of Object.values(previews(page))) {
    await expect(preview.getByRole('rowheader')).toHaveCount(12);
    await expect(preview.getByRole('row', { name: 'Feb 2024' }).getByRole('cell')).toHaveText('2.9');
  }

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(input(builder, 'Values')).toHaveValue(before);
});

test('the CSV holds no formula, and the SVG opens alone with its text as typed', async ({
  page,
  context,
}) => {
  const title = '</script> café "$&"';
  const builder = await openTab(page, 'Chart');
  await input(builder, 'Title').fill(title);
  await input(builder, 'Values').fill('-5, 7.25');
  await input(builder, 'Labels').fill('=1+1, "<b>, c"');

  for (const preview of Object.values(previews(page))) {
    await expect(preview.getByRole('rowheader')).toHaveText(['=1+1', '<b>, c']);
    const csv = await exported(page, preview, 'CSV');
    expect(csv.split('\r\n').slice(1)).toEqual(["'=1+1,-5", '"<b>, c",7.25', '']);
  }

  const svg = await exported(page, previews(page).iframe, 'SVG');
  expect(svg).not.toContain('var(');
  const alone = await context.newPage();
  await alone.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(alone.locator('text')).toContainText([title, '=1+1', '<b>, c']);
});

test('a chart in a dashboard is editable, and turns Generate off while its data is amiss', async ({
  page,
}) => {
  const builder = await openTab(page, 'Dashboard');
  const generate = builder.getByRole('button', { name: 'Generate' });
  await builder.getByRole('button', { name: 'Add chart widget' }).click();
  await input(builder, 'Values').fill('1, 2, 3');
  await expect(builder.getByText('3 values but 4 labels.')).toBeVisible();
  await expect(generate).toBeDisabled();

  // This leaves the rows as they were: the fourth value was already a gap.
  await input(builder, 'Values').fill('1, 2, 3,');
  await expect(generate).toBeEnabled();
  await expect(previews(page).iframe.getByRole('row', { name: 'Q4 No value' })).toBeAttached();

  await input(builder, 'Paste cells').fill('one column');
  await expect(generate).toBeDisabled();
});
