import { answering, node, projectWith } from '#shared/testing/checked-projects.ts';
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
  const exportButton = page.getByRole('button', { name: 'Export', exact: true }).first();
  await expect(tab).toHaveText('Problems1');

  await exportButton.click();
  await expect(page.getByText('Not exported: mend 1 error first')).toBeVisible();
  await findings.filter({ hasText: 'input.town' }).click();
  const text = page.getByLabel('Inspector').getByLabel('Text', { exact: true });
  await expect(text).toHaveValue('Hello {{input.town}}');
  await text.fill('Hello {{input.city}}');
  await expect(page.getByText('Nothing to mend')).toBeVisible();
  await expect(tab).toHaveText('Problems');

  await page.getByRole('button', { name: 'Run full check' }).click();
  await findings.filter({ hasText: 'result-size' }).click();
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue('show');

  const download = page.waitForEvent('download');
  await exportButton.click();
  expect((await download).suggestedFilename()).toBe('sample.zip');
  await expect(page.getByText('Exported sample.zip, with 1 warning')).toBeVisible();
  await expect(findings).not.toContainText('Before your last edit');
});
