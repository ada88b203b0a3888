// A new user's first five minutes, pictured at each step for a person to look at.
import { editorOf } from '../support/editor.ts';
import { openExport } from '../support/exported-server.ts';
import { test as base, expect, openTab } from '../support/test.ts';
import { exampleServer } from '../support/with-servers.ts';
import { giveOrders, settled } from './steps.ts';

const test = base.extend<{ picture(step: string): Promise<void> }>({
  picture: ({ page, viewport }, use) =>
    use(async (step) => {
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        await settled(page);
        await page.screenshot({ path: `test-results/tour/${step}-${viewport.width}-${colorScheme}.png` });
      }
    }),
});

for (const viewport of [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
]) {
  test.describe(`${viewport.width} px`, () => {
    test.use({ viewport });

    test('a prompt with no key, then an export', async ({ page, picture }) => {
      const prompt = await openTab(page, 'Prompt');
      await picture('1-start');
      await prompt
        .getByRole('textbox')
        .fill('bug report form with title (required), severity (low, medium, high) and steps to reproduce');
      await picture('1-typed');
      await prompt.getByRole('button', { name: 'Generate' }).click();
      await picture('1-generated');

      await page.getByRole('button', { name: 'Connect', exact: true }).click();
      await picture('5-connect');
      await page.keyboard.press('Escape');
      const dialog = await openExport(page);
      await picture('5-export');
      await dialog.getByRole('button', { name: /^Download/ }).click();
      await picture('5-downloaded');
    });

    test('a CSV', async ({ page, picture }) => {
      await page.goto('/');
      await giveOrders(page);
      await picture('2-csv');
    });

    test('a form by hand', async ({ page, picture }) => {
      const builder = await openTab(page, 'Form');
      await picture('3-form');
      await builder.getByRole('button', { name: 'Add select field' }).click();
      await builder.getByLabel('Label').fill('Plan');
      await builder.getByLabel('Options').fill('Free, Team');
      await picture('3-field');
    });

    test('a server', async ({ page, studio, picture }) => {
      await page.goto(/http\S+#launch=\S+/.exec(studio.printed())[0]);
      await editorOf(page).openPanel('Sources');
      await picture('4-sources');
      await page.getByLabel('A command, an address').fill(`node "${exampleServer('everything')}"`);
      await page.getByRole('button', { name: 'Find its tools' }).click();
      await picture('4-confirm');
      await page.getByRole('button', { name: 'Run it' }).click();
      const add = page.getByRole('button', { name: /^Add \d+ tools/ });
      await expect(add).toBeVisible();
      await picture('4-tools');
      await add.click();
      await picture('4-added');
    });
  });
}
