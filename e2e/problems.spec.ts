import { answering, node, projectWith } from '#shared/testing/checked-projects.ts';
import { download, openExport } from './support/exported-server.ts';
import { expect, test } from './support/test.ts';

test('an error stops Export, and Problems leads to where each finding is mended', async ({
  page,
  request,
}) => {
  const project = projectWith([node('Heading', { text: 'Hello {{input.town}}' })], {
    show: { source: answering({ long: 'x'.repeat(60_000) }) },
  });
  const { id } = await (await request.post('/api/projects', { data: project })).json();
  await page.goto(`/p/${id}`);

  const tab = page.getByRole('tab', { name: /^Problems/ });
  const findings = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(tab).toHaveText('Problems1');

  const dialog = await openExport(page);
  await expect(dialog.getByText('Mend 1 error first')).toBeVisible();
  await expect(dialog.getByRole('button', { name: /^Download/ })).toBeDisabled();
  await dialog.getByRole('button', { name: /input\.town/ }).click();
  await expect(findings).toContainText(['input.town']);
  const text = page.getByLabel('Inspector').getByLabel('Text', { exact: true });
  await expect(text).toHaveValue('Hello {{input.town}}');
  await text.fill('Hello {{input.city}}');
  await expect(page.getByText('Nothing to mend')).toBeVisible();
  await expect(tab).toHaveText('Problems');

  await page.getByRole('button', { name: 'Run full check' }).click();
  await findings.filter({ hasText: 'result-size' }).click();
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue('show');

  await openExport(page);
  await expect(dialog.getByText('1 warning')).toBeVisible();
  expect((await download(page)).name).toBe('sample.zip');
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(findings).not.toContainText('Before your last edit');
});
