import { editorOf, startBlank } from './support/editor.ts';
import { expect, openTab, previews, test } from './support/test.ts';

test('blocks are inserted, reworded, moved, copied and removed by keyboard alone', { tag: '@core' }, async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { insert, retype, outline, command, canvas } = await startBlank(page);
  const rows = outline.getByRole('treeitem');

  await insert('Heading');
  await retype('<b>One</b>');
  await insert('Text');
  await retype('Two');
  await page.keyboard.press('Alt+ArrowUp');
  await page.keyboard.press('Control+c');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Control+v');
  await page.keyboard.press('Control+d');
  await expect(rows).toHaveText([/Page/, /Two/, /<b>One<\/b>/, /Two/, /Two/]);

  await page.keyboard.press('Delete');
  await command('Wrap in a card');
  await expect(rows).toHaveText([/Page/, /Two/, /One/, /Card/, /Two/]);
  await expect(previews(page).iframe.getByText('<b>One</b>')).toBeVisible();

  for (let step = 0; step < 5; step++) await page.keyboard.press('Control+z');
  await expect(rows).toHaveText([/Page/, /One/, /Two/]);
  await page.keyboard.press('Control+Shift+z');
  await expect(rows).toHaveText([/Page/, /Two/, /One/]);

  await page.keyboard.press('e');
  await expect(canvas).toHaveCount(0);
});

test('blocks are dragged on the canvas, in the outline and from the palette, and nothing shifts meanwhile', async ({
  page,
}) => {
  await openTab(page, 'Form');
  const { canvas, row, dragOver, openPanel } = editorOf(page);
  await openPanel('Design');
  const field = (name: string) => canvas.locator(`[data-field="${name}"]`);
  const labels = previews(page).iframe.locator('[data-field] label');

  await expect(row(/Email/)).toBeVisible();
  await field('name').hover();
  const before = await field('email').boundingBox();
  await dragOver(field('name'), field('email'), 0.8);
  expect(await field('email').boundingBox()).toEqual(before);
  await page.mouse.up();
  await expect(labels).toHaveText(['Email', 'Name', 'Topic', 'Message']);

  await dragOver(row(/Message/), row(/Email/), 0.1);
  await page.mouse.up();
  await expect(labels).toHaveText(['Message', 'Email', 'Name', 'Topic']);

  await dragOver(row(/Topic/), row(/Message/), 0.1);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await dragOver(page.getByRole('button', { name: 'Insert Date field' }), field('email'), 0.2);
  await page.mouse.up();
  await expect(labels).toHaveText(['Message', 'Date', 'Email', 'Name', 'Topic']);
});

test('bindings autocomplete from the data, and conditions read as sentences', async ({ page }) => {
  await (await openTab(page, 'Form')).getByLabel('Title').fill('Ask');
  const { canvas, inspector, openPanel } = editorOf(page);
  await previews(page).react.getByLabel('Name').fill('Typed');
  await openPanel('Design');

  await canvas.locator('[data-field="message"]').click();
  await inspector.getByLabel('Placeholder').clear();
  await page.keyboard.type('Hi {{form.na');
  await expect(inspector.getByRole('listbox').getByRole('option')).toHaveText(['state.form.nameTyped']);
  await page.keyboard.press('Enter');
  await expect(inspector.getByLabel('Placeholder')).toHaveAccessibleDescription('→ Hi Typed');

  await inspector.getByRole('button', { name: 'Add a condition' }).click();
  await inspector.getByLabel('Compared with').selectOption('Billing');
  const { iframe } = previews(page);
  await expect(iframe.getByLabel('Message')).toBeHidden();

  // The quick way edits the same document, and keeps what it does not show.
  await openPanel('Build');
  await page.getByRole('button', { name: 'Topic', exact: true }).click();
  await page.getByLabel('Label', { exact: true }).fill('Subject');
  await iframe.getByLabel('Subject').selectOption('Billing');
  await expect(iframe.getByLabel('Message')).toHaveAttribute('placeholder', 'Hi ');
});

test('the JSON editor follows the view, marks a mistake on its line, and applies the mend', async ({
  page,
}) => {
  await (await openTab(page, 'Form')).getByLabel('Title').fill('Ask');
  await editorOf(page).openPanel('JSON');
  const json = page.getByRole('textbox', { name: 'JSON of the view' });
  const panel = page.getByRole('region', { name: 'JSON', exact: true });

  await json.getByText('"form"').first().dblclick();
  await page.keyboard.type('poll');
  await expect(panel.getByRole('alert')).toContainText(/Line 3: Invalid option/);
  await expect(panel.locator('.cm-lintRange-error')).toHaveText('"poll"');

  await panel.getByRole('button', { name: 'Revert' }).click();
  await json.getByText('"Ask"').dblclick();
  await page.keyboard.type('Write in');
  await expect(previews(page).iframe.getByRole('heading')).toHaveText('Write in');
  await expect(json).toContainText('submit_write_in');

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(json).not.toContainText('Write in');
});

test("a field's inspector shows only what suits its kind, with the rules folded away", async ({ page }) => {
  await openTab(page, 'Form');
  const { inspector, row, openPanel } = editorOf(page);
  await openPanel('Design');
  await row(/Text field/).click();

  await expect(inspector.getByLabel('Pattern')).toBeHidden();
  await inspector.getByText('Rules').click();
  await expect(inspector.getByLabel('Pattern')).toBeVisible();

  await inspector.getByLabel('Type', { exact: true }).selectOption('Multi-select');
  await expect(inspector.getByLabel('Pattern')).toHaveCount(0);
  await inspector.getByLabel('Default').fill('Option 1, Option 2');
  await expect(previews(page).iframe.getByRole('checkbox', { checked: true })).toHaveCount(2);
});
