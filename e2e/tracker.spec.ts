import type { Locator } from '@playwright/test';
import { connectHttp } from '#server/testing/clients.ts';
import { startBlank } from './support/editor.ts';
import { expect, previews, test } from './support/test.ts';

test('a tracker built by mouse and keyboard keeps records that the official client sees', async ({
  page,
}) => {
  test.slow();
  const { insert, retype, row, inspector, openPanel } = await startBlank(page);
  const { keyboard } = page;

  async function type(box: Locator, text: string) {
    await box.click();
    await keyboard.press('Control+a');
    await keyboard.type(text);
  }
  /** A native select takes the first option that starts with what is typed. */
  const choose = (label: string, option: string) =>
    inspector.getByLabel(label, { exact: true }).pressSequentially(option);

  await openPanel('Tools');
  await page.getByRole('button', { name: 'Add a collection' }).click();
  await keyboard.type('tasks');
  await keyboard.press('Enter');

  await openPanel('Design');
  await row(/Page/).click();
  await insert('Form');
  await keyboard.press('ArrowDown');
  await retype('Task');

  await row(/Page/).click();
  await insert('Repeating list');
  await insert('Button');
  await retype('Delete');
  await inspector.getByRole('button', { name: /^Add (an )?action/ }).click();
  // An intent takes arguments at once, and a call only once it has a tool.
  await inspector.getByLabel('Action', { exact: true }).selectOption('sendIntent');
  await expect(inspector.getByLabel('Name of another argument')).toBeVisible();
  await inspector.getByLabel('Action', { exact: true }).selectOption('callTool');
  await expect(inspector.getByLabel('Name of another argument')).toBeHidden();
  await choose('Tool', 'delete');

  await row(/Delete/).click();
  await insert('Form');
  await type(inspector.getByLabel('Submit text'), 'Rename');
  await row(/Name/).click();
  await retype('Task');

  await page.getByRole('button', { name: 'Connect' }).click();
  await expect(page.getByRole('status', { name: 'Save state', includeHidden: true })).toHaveText('Saved');
  const url = await page.getByRole('region', { name: 'Address' }).innerText();
  await keyboard.press('Escape');
  await page.getByRole('radio', { name: 'Use' }).click();

  const { iframe, react } = previews(page);
  const entry = (text: string) => iframe.getByRole('listitem').filter({ hasText: text });
  for (const task of ['Buy milk', 'Call Ada', 'Pay rent']) {
    await type(iframe.getByLabel('Task').first(), task);
    await keyboard.press('Enter');
    await expect(entry(task)).toBeVisible();
  }
  // No click, which would miss while the frame is still growing.
  await entry('Buy milk').getByLabel('Task').fill('Buy oat milk');
  await keyboard.press('Enter');
  await entry('Call Ada').getByRole('button', { name: 'Delete' }).click();
  await entry('Call Ada').getByRole('button', { name: 'Confirm' }).click();
  await expect(react.getByRole('listitem')).toHaveText([/^Pay rent/, /^Buy oat milk/]);
  await expect(iframe.getByLabel('Task').first()).not.toHaveAttribute('aria-invalid', 'true');

  const client = await connectHttp(url);
  const { structuredContent } = await client.callTool({ name: 'list_tasks' });
  await client.close();
  expect(structuredContent).toMatchObject({
    total: 2,
    records: [{ task: 'Pay rent' }, { task: 'Buy oat milk' }],
  });
});
