import { expect, openTab, previews, test } from './support/test.ts';

test('panes resize by pointer and keyboard, within their limits', async ({ page }) => {
  await page.goto('/');
  await expect(previews(page).iframe).toBeVisible();
  const side = page.getByRole('separator', { name: 'Resize the side panel' });
  const bottom = page.getByRole('separator', { name: 'Resize the output' });
  const sideWidth = () => side.evaluate((handle) => handle.previousElementSibling?.clientWidth);
  const drawerHeight = async () => (await page.getByRole('region', { name: 'Output' }).boundingBox())?.height;

  // The drag ends over the iframe, which must not swallow it.
  await side.hover();
  await page.mouse.down();
  await page.mouse.move(1200, 300, { steps: 3 });
  await page.mouse.up();
  await expect.poll(sideWidth).toBe(783);
  await page.setViewportSize({ width: 1016, height: 900 });
  await expect.poll(sideWidth).toBe(550);
  await side.dblclick();
  await side.press('ArrowLeft');
  await expect.poll(sideWidth).toBe(388);

  await expect.poll(drawerHeight).toBe(38);
  await page.getByRole('button', { name: 'Expand output' }).click();
  await bottom.press('ArrowUp');
  await expect.poll(drawerHeight).toBe(222);
  await bottom.hover();
  await page.mouse.down();
  await page.mouse.move(700, 895);
  await page.mouse.up();
  await expect.poll(drawerHeight).toBe(38);
  await page.getByRole('button', { name: 'Expand output' }).click();
  await expect.poll(drawerHeight).toBe(222);
});

test('on a phone, a prompt leads to its view, and one button leads there and back', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const prompt = await openTab(page, 'Prompt');
  const views = page.getByRole('navigation', { name: 'Views' });
  await expect(views).not.toBeInViewport();
  // The builder arrives above the view, and not every browser keeps the page's place by itself.
  await page.evaluate(() => document.body.style.setProperty('overflow-anchor', 'none'));

  await prompt.getByRole('textbox').fill('bug report form with title and steps to reproduce');
  await prompt.getByRole('button', { name: 'Generate' }).click();
  await expect(page.getByLabel('Title', { exact: true }).first()).toHaveValue('Bug report form');
  await expect(views.getByText('Bug report form')).toBeInViewport();

  await page.getByRole('button', { name: 'To top' }).click();
  await expect(page.getByRole('button', { name: 'Export', exact: true })).toBeInViewport();
  await page.getByRole('button', { name: 'To preview' }).click();
  await expect(views).toBeInViewport();
});

test('views that are too many for their tabs are listed in a menu', async ({ page }) => {
  await page.goto('/');
  const all = page.getByRole('button', { name: 'All views' });
  for (const kind of ['Chart', 'Form', 'Form', 'Form']) {
    await expect(all).toBeHidden();
    await page.getByRole('button', { name: 'New view' }).click();
    await page.getByRole('dialog').getByRole('button', { name: kind }).click();
  }
  await all.click();
  await page.getByRole('dialog', { name: '4 views' }).getByRole('button').first().click();
  await expect(previews(page).react.getByRole('img', { name: /chart/ })).toBeVisible();
});
