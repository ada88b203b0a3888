import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { editorOf } from './support/editor.ts';
import { expect, openTab, previews, test } from './support/test.ts';

const TABS = ['Prompt', 'Form', 'Dashboard', 'Chart'] as const;

async function seriousFindings(page: Page, builder = new AxeBuilder({ page })) {
  const { violations } = await builder.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

/** Opens each part of the editor in turn, and calls `check` with its name and a selector for it. */
async function tourEditor(page: Page, check: (name: string, selector: string) => Promise<void>) {
  const { openPanel, row, inspector } = editorOf(page);
  await page.goto('/');
  await page.getByRole('button', { name: /^Task tracker/ }).click();

  await openPanel('Design');
  await row(/Button Delete/).click();
  await expect(inspector.getByLabel('Ask first')).toBeVisible();
  await check('Design, with actions', 'main');

  await row(/Select Status/)
    .last()
    .click();
  await inspector.getByText('Rules').click();
  await inspector.getByRole('button', { name: 'Add a condition' }).click();
  await inspector.getByLabel('Help').fill('{{');
  await expect(inspector.getByRole('listbox')).toBeVisible();
  await check('a field, with bindings on offer', 'aside');

  for (const name of [/^Insert$/, /^Commands/, /^New view$/, /^Glass$/]) {
    await page.getByRole('button', { name }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await check(name.source, '[role=dialog]');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  const texts = { Tools: 'add_task', Theme: 'Corners', JSON: 'Changes apply' };
  for (const [name, text] of Object.entries(texts)) {
    await openPanel(name);
    await expect(page.getByRole('region', { name, exact: true }).getByText(text).first()).toBeVisible();
    await check(name, `section[aria-label=${name}]`);
  }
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

  test(`axe finds nothing serious in the ${colorScheme} editor`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await tourEditor(page, async (name, selector) => {
      // Legacy mode skips the frame, whose views have tests of their own, and is much quicker.
      const builder = new AxeBuilder({ page }).include(selector).exclude('iframe').setLegacyMode();
      expect.soft(await seriousFindings(page, builder), name).toEqual([]);
    });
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

test('nothing in the editor overflows on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await tourEditor(page, async (name, selector) => {
    const box = await page.locator(selector).boundingBox();
    expect(box && box.x >= 0 && box.x + box.width <= 390, name).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  });
});
