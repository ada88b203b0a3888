// The picture at the top of the README.
import { findChromium } from '../support/chromium.ts';
import { expect, test } from '../support/test.ts';
import { giveOrders, settled } from './steps.ts';

const SCALE = 1.25;

test.use({
  viewport: { width: 1440, height: 884 },
  deviceScaleFactor: SCALE,
  // A scale that is only emulated leaves the sandboxed frame blurred.
  launchOptions: { ...(await findChromium()), args: [`--force-device-scale-factor=${SCALE}`] },
});

test('the studio, with a dashboard from a CSV', async ({ page }) => {
  await page.goto('/');
  await giveOrders(page);
  await page.mouse.move(0, 0);
  await expect(page.getByText('Read 720 rows')).toBeHidden();

  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await settled(page);
    await page.screenshot({ path: `docs/pictures/studio-${colorScheme}.jpg`, quality: 85 });
  }
});
