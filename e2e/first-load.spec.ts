import { gzipSync } from 'node:zlib';
import type { Response } from '@playwright/test';
import { expect, previews, test } from './support/test.ts';

test('an untouched first visit fetches at most 250 kB of gzipped JavaScript', { tag: '@core' }, async ({
  page,
}) => {
  const scripts: Response[] = [];
  page.on('response', (response) => {
    if (response.headers()['content-type']?.includes('javascript')) scripts.push(response);
  });

  await page.goto('/', { waitUntil: 'networkidle' });
  await expect(previews(page).iframe.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Templates' })).toBeVisible();

  let total = 0;
  for (const script of scripts) {
    const bytes = gzipSync(await script.body()).length;
    total += bytes;
    console.log(`${String(bytes).padStart(7)} ${new URL(script.url()).pathname}`);
  }
  console.log(`${String(total).padStart(7)} bytes in all`);
  expect(scripts).not.toHaveLength(0);
  expect(total).toBeLessThanOrEqual(250_000);
});

test('what is typed before the planner arrives is planned when it does', async ({ page }) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route('**/assets/*.js', (route) => released.then(() => route.continue()));

  await page.getByLabel('Describe a form').fill('Signup form with nickname and email');
  release();
  await expect(previews(page).react.getByLabel('Nickname')).toBeVisible();
});
