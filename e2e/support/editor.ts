import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

/** The parts of the visual editor, and ways to work it by mouse and keyboard. */
export function editorOf(page: Page) {
  const canvas = page.getByRole('application', { name: 'Canvas' });
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const outline = page.getByRole('tree', { name: 'Outline' });

  async function choose(keys: string, search: string) {
    await page.keyboard.press(keys);
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await page.keyboard.type(search);
    await expect(page.getByRole('option', { selected: true, name: search })).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  return {
    canvas,
    inspector,
    outline,
    row: (name: string | RegExp) => outline.getByRole('treeitem', { name }),
    openPanel: (name: string) =>
      page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name }).click(),
    command: (search: string) => choose('Control+k', search),
    async insert(block: string) {
      await choose('/', block);
      await expect(canvas).toBeFocused();
      await expect(inspector.getByRole('heading')).toHaveText(block);
    },
    /** Replaces the selected block's text, in place. */
    async retype(text: string) {
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Text in place')).toBeFocused();
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    /** Presses on one thing and moves to a share of the height of another, without letting go. */
    async dragOver(from: Locator, to: Locator, share: number) {
      await from.hover();
      await page.mouse.down();
      const box = await to.boundingBox();
      await page.mouse.move(box.x + box.width / 2, box.y + box.height * share, { steps: 4 });
    },
  };
}

/** Opens the studio on an empty view, on the canvas. */
export async function startBlank(page: Page) {
  const editor = editorOf(page);
  await page.goto('/');
  await editor.openPanel('Design');
  await page.getByRole('button', { name: 'Start blank' }).click();
  await expect(editor.inspector).toBeVisible();
  await editor.canvas.click();
  return editor;
}
