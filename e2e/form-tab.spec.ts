import { editorOf } from './support/editor.ts';
import { expect, openTab, previews, test } from './support/test.ts';

test('the Form tab sets help, a default and rules, and both previews follow', async ({ page }) => {
  const builder = await openTab(page, 'Form');
  await builder.getByText('More rules').click();
  await builder.getByLabel('Pattern').fill('[A-Z].*');
  await builder.getByLabel('Error message').fill('Start with a capital.');
  await builder.getByRole('button', { name: 'Add multi-select field' }).click();
  await builder.getByLabel('Help').fill('Pick any.');
  await builder.getByLabel('Default').pressSequentially('Design, Product');

  for (const view of Object.values(previews(page))) {
    await expect(view.getByRole('group', { name: 'Topics' })).toHaveAccessibleDescription('Pick any.');
    await expect(view.getByRole('checkbox', { checked: true })).toHaveCount(2);
    await view.getByLabel('Name').fill('ada');
    await expect(view.getByRole('alert')).toHaveCount(0);
    await view.getByLabel('Name').press('Tab');
    await expect(view.getByRole('alert')).toHaveText('Start with a capital.');
  }
});

test('the Form tab offers a form to a view that has none, and it can be sent', async ({ page }) => {
  const builder = await openTab(page, 'Form');
  const { openPanel, row } = editorOf(page);
  await openPanel('Design');
  await row(/^Form/).click();
  await page.keyboard.press('Delete');
  await openPanel('Build');
  await builder.getByRole('button', { name: 'Add a form' }).click();

  const { iframe } = previews(page);
  await iframe.getByLabel('Question').fill('Why?');
  await iframe.getByRole('button', { name: 'Submit' }).click();
  await expect(iframe.getByRole('status')).toContainText('saved');
});

test('a form with rows is styled alike in both previews', async ({ page }) => {
  await (await openTab(page, 'Prompt')).getByRole('button', { name: 'Order form' }).click();
  for (const view of Object.values(previews(page))) {
    // The rows' own gap, which holds only if the base styles come first.
    await expect(view.locator('.mv-rows')).toHaveCSS('gap', '8px');
  }
});
