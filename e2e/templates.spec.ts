import { templates } from '#shared/templates/templates.ts';
import { seriousInView, showProject } from './support/show-project.ts';
import { expect, hostTest, openTab, previews, test } from './support/test.ts';

function projectOf(id: string) {
  const found = templates.find((template) => template.id === id);
  if (!found) throw new Error(`No template has the id ${id}`);
  return found.build();
}

hostTest('every template passes axe in light and dark, and fits a phone', async ({ host }) => {
  test.slow();
  for (const { id, build } of templates) {
    await host.page.setViewportSize({ width: 390, height: 900 });
    const { view } = await showProject(host, build());
    await expect(view.getByText('Loading…')).toHaveCount(0);
    await expect(view.getByRole('alert'), id).toHaveCount(0);

    for (const theme of ['light', 'dark']) {
      await host.send('sendHostContextChange', { theme });
      await expect(view).toHaveCSS('color-scheme', theme);
      expect.soft(await seriousInView(host.page), `${id}, ${theme}`).toEqual([]);
    }
    for (const width of [390, 320]) {
      await host.page.setViewportSize({ width, height: 900 });
      await expect.poll(() => view.evaluate(() => document.documentElement.scrollWidth), id).toBe(width);
    }
  }
});

hostTest('the tracker adds, edits and deletes a record', async ({ host }) => {
  const { view, call } = await showProject(host, projectOf('tracker'));
  const entry = view.getByRole('listitem');

  await view.getByRole('textbox', { name: 'Task' }).fill('Water the plants');
  await view.getByRole('button', { name: 'Add task' }).click();
  await entry.getByRole('button', { name: 'Edit' }).click();
  await entry.getByLabel('Status').selectOption('Done');
  await entry.getByRole('button', { name: 'Save' }).click();
  await expect(entry).toHaveText(/^Water the plants\s*Done\s*Edit/);
  expect((await call('show_tasks')).data).toMatchObject({
    records: [{ task: 'Water the plants', status: 'Done' }],
  });

  await entry.getByRole('button', { name: 'Delete' }).click();
  await entry.getByRole('button', { name: 'Confirm' }).click();
  await expect(view.getByText('No tasks yet.')).toBeVisible();
});

hostTest(
  'the approval card shows what was passed, stores the decision and tells the chat',
  async ({ host }) => {
    const input = { request: 'A new laptop', amount: 1900 };
    const { view, call } = await showProject(host, projectOf('approval-card'), { input });
    await expect(view.getByRole('definition')).toHaveText(['–', '$1,900', '–']);

    await view.getByRole('button', { name: 'Approve' }).click();
    await view.getByRole('button', { name: 'Confirm' }).click();
    await expect(view.getByRole('note')).toContainText('You approved this request');
    expect((await call('list_decisions')).data).toMatchObject({
      records: [{ ...input, decision: 'approved' }],
    });
    await expect.poll(() => JSON.stringify(host.requests)).toContain('I approved the request');
  },
);

hostTest('the intake form asks about a company only when there is one', async ({ host }) => {
  const input = { name: 'Ada', email: 'ada@example.com', services: ['Design'] };
  const { view, call } = await showProject(host, projectOf('intake-form'), { input });
  const next = view.getByRole('button', { name: 'Next' });

  await view.getByLabel('A company').check();
  await next.click();
  await view.getByLabel('Company name').fill('Looms');
  await view.getByRole('button', { name: 'Back' }).click();
  await view.getByLabel('Myself').check();
  await next.click();
  await next.click();
  await view.getByLabel('You may contact me').check();
  await view.getByRole('button', { name: 'Send request' }).click();
  await expect(view.getByText('Your request was saved.')).toBeVisible();

  const { data } = await call('list_project_intake');
  expect(data).toMatchObject({ records: [{ ...input, client: 'Myself' }] });
  expect(JSON.stringify(data)).not.toContain('Looms');
});

hostTest('the order form offers the products of a tool', async ({ host }) => {
  const { view, call } = await showProject(host, projectOf('order-form'), {
    input: { email: 'a@example.com' },
  });
  await view.getByRole('combobox', { name: 'Product' }).selectOption({ label: 'Task chair' });
  await view.getByRole('button', { name: 'Place order' }).click();
  await expect(view.getByText('Your order was saved.')).toBeVisible();
  expect((await call('list_equipment_order')).data).toMatchObject({
    records: [{ items: [{ product: 'chair', quantity: 1 }] }],
  });
});

test('a template is added with its tools, undone in one step, and stays in view', async ({ page }) => {
  const list = (await openTab(page, 'Prompt')).getByRole('list', { name: 'Templates' });
  await list.getByRole('button', { name: /^Status board/ }).click();
  const { react, iframe } = previews(page);
  for (const view of [react, iframe]) await expect(view.getByText('Search is slow')).toBeVisible();

  const undo = page.getByRole('button', { name: 'Undo' });
  await undo.click();
  await expect(react.getByText('Search is slow')).toHaveCount(0);
  await expect(undo).toBeDisabled();

  for (const name of [/^Contact form/, /^Task tracker/]) {
    await openTab(page, 'Prompt');
    await list.getByRole('button', { name }).click();
  }
  await page.setViewportSize({ width: 800, height: 900 });
  await page.reload();
  const tab = page
    .getByRole('navigation', { name: 'Views' })
    .getByRole('button', { name: 'Tasks', exact: true });
  await expect(tab).toHaveAttribute('aria-current', 'true');
  await expect(tab).toBeInViewport({ ratio: 1 });

  await page.getByRole('tab', { name: 'Form' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Form' }).getByLabel('Title')).toHaveValue('Tasks');
  await page.getByRole('tab', { name: 'Chart' }).click();
  await expect(page.getByText('“Tasks” is not a chart, so this is an example.')).toBeVisible();
});
