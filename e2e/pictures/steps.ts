import type { Page } from '@playwright/test';
import { expect } from '../support/test.ts';
import { ordersCsv } from './orders.ts';

/** Waits until nothing is loading or saving, and two pictures in a row are the same. */
export async function settled(page: Page) {
  await expect(page.locator('.animate-spin:visible:not(button *)')).toHaveCount(0);
  let last = '';
  await expect(async () => {
    const before = last;
    last = (await page.screenshot({ animations: 'disabled' })).toString('base64');
    expect(last === before).toBe(true);
  }).toPass({ intervals: [500], timeout: 60_000 });
}

/** Chooses a file of orders, as the Prompt tab offers. */
export async function giveOrders(page: Page) {
  const choosing = page.waitForEvent('filechooser');
  await page
    .getByRole('button', { name: /data file/ })
    .first()
    .click();
  const buffer = Buffer.from(ordersCsv());
  await (await choosing).setFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Total revenue').first()).toBeAttached();
}
