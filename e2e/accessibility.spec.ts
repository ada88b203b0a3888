import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, openTab, previews, test } from './support/test.ts';

const TABS = ['Prompt', 'Form', 'Dashboard', 'Chart'] as const;

async function seriousFindings(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} studio`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const tab of TABS) {
      await openTab(page, tab);
      await expect(previews(page).iframe.getByRole('heading', { level: 1 })).toBeVisible();
      expect(await seriousFindings(page), tab).toEqual([]);
    }
  });
}

test('nothing overflows on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const tab of TABS) {
    await openTab(page, tab);
    await expect(previews(page).iframe).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), tab).toBe(390);
  }
});
