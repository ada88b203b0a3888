import { expect, previews, test } from './support/test.ts';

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
