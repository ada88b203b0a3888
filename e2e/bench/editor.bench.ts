import { cpus, loadavg } from 'node:os';
import type { Locator, Page } from '@playwright/test';
import { editorOf } from '../support/editor.ts';
import { expect, openTab, previews, test } from '../support/test.ts';
import { largeRoot } from './large-view.ts';
import { percentile } from './percentile.ts';
import { watchKeys, watchPaints } from './watch.ts';

const CARDS = { '18 fields and 18 charts': 18, '98 fields and 10 charts': 10 };
const KEYS = 'abcdefghij'.repeat(10);
/** About 100 words a minute. */
const KEY_GAP_MS = 120;

test.beforeAll(({ browser }) =>
  console.log(`${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]}, Chromium ${browser.version()}`),
);

for (const [name, cards] of Object.entries(CARDS)) {
  test.describe(name, () => {
    test.beforeEach(({ page }) => openLargeView(page, cards));

    test('a label, in the inspector', async ({ page }) => {
      const { openPanel, row, inspector } = editorOf(page);
      await openPanel('Design');
      await row(/Question 1$/).click();
      await measure(page, inspector.getByLabel('Label', { exact: true }), '[data-node="field-1"] label');
    });

    test('a label, in the Form tab', async ({ page }) => {
      await editorOf(page).openPanel('Build');
      await measure(page, page.getByLabel('Label', { exact: true }), '[data-node="field-1"] label');
    });

    test("the view's title, in the Form tab", async ({ page }) => {
      await editorOf(page).openPanel('Build');
      await measure(page, page.getByLabel('Title', { exact: true }), 'h1');
    });
  });
}

async function openLargeView(page: Page, cards: number) {
  await openTab(page, 'Form');
  await editorOf(page).openPanel('JSON');
  const view = { id: 'form-view', kind: 'form', title: 'Contact us', root: largeRoot(cards) };
  await page.getByRole('textbox', { name: 'JSON of the view' }).press('Control+a');
  await page.keyboard.insertText(JSON.stringify(view));
  for (const preview of Object.values(previews(page)))
    await expect(preview.locator('[data-node]')).toHaveCount(200);
}

/** Types at a steady pace, without waiting for the page, and times each key to the frame that shows it. */
async function measure(page: Page, input: Locator, shownIn: string) {
  const { react, iframe } = previews(page);
  await input.press('End');
  const before = await input.inputValue();
  const keys = await page.evaluateHandle(watchKeys);
  const watchers = {
    React: await react.evaluateHandle(watchPaints, shownIn),
    iframe: await iframe.evaluateHandle(watchPaints, shownIn),
  };
  let reloads = 0;
  page.on('frameattached', () => reloads++).on('framenavigated', () => reloads++);

  const presses = [...KEYS].map(async (key, index) => {
    await new Promise((due) => setTimeout(due, index * KEY_GAP_MS));
    await page.keyboard.press(key);
  });
  await Promise.all(presses);
  await expect(iframe.locator(shownIn)).toHaveText(before + KEYS);
  const pressed = await keys.jsonValue();
  expect(pressed).toHaveLength(KEYS.length);

  for (const [name, limit] of [
    ['React', 50],
    ['iframe', 250],
  ] as const) {
    const seen = () => watchers[name].jsonValue();
    await expect.poll(async () => (await seen()).paints.at(-1)?.length).toBe(before.length + KEYS.length);
    const { paints, fewestNodes } = await seen();
    const waits = pressed.map(
      (at, index) => (paints.find(({ length }) => length > before.length + index)?.at ?? Infinity) - at,
    );
    const [median, p95, most] = [0.5, 0.95, 1].map((share) => percentile(waits, share));

    console.log(`${name.padEnd(6)} median ${median} ms, p95 ${p95} ms, most ${most} ms`);
    expect.soft(p95, `${name} at p95`).toBeLessThan(limit);
    expect.soft(fewestNodes, `${name} is never blank`).toBe(200);
  }
  expect(reloads, 'the frame is never reloaded').toBe(0);
}
