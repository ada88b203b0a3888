import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { connectStdio } from '#server/testing/clients.ts';
import { exportTo } from './support/exported-server.ts';
import { expect, openTab, previews, test } from './support/test.ts';

/** Opens the Tools panel on the example form, and gives ways to get around in it. */
async function openTools(page: Page) {
  await (await openTab(page, 'Form')).getByLabel('Title').fill('Contact');
  await page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name: 'Tools' }).click();
  const panel = page.getByRole('region', { name: 'Tools', exact: true });

  return {
    panel,
    press: (name: string | RegExp) => panel.getByRole('button', { name, exact: true }).click(),
    box: (name: string) => panel.getByRole('textbox', { name, exact: true }),
    tab: (name: string) => panel.getByRole('tab', { name }).click(),
  };
}

test('a tool, a resource and a prompt made by hand reach the official client', { tag: '@core' }, async ({
  page,
  scratch,
}) => {
  const { panel, press, box, tab } = await openTools(page);
  await press('Add a tool');
  await page.keyboard.type('get weather');
  await expect(box('Name')).toHaveValue('get weather');
  await expect(box('Name')).toHaveAccessibleDescription(/letters, digits/);
  await box('Name').fill('get_weather');
  await box('Description').fill('A first try.');
  await press('Make automatic: Description');
  await expect(box('Description')).toHaveValue('Answers with example data.');
  await box('Description').fill('Gives the weather.');
  await panel.getByRole('switch', { name: 'Reaches outside services' }).click();

  await tab('Inputs');
  await panel.getByRole('radio', { name: 'JSON Schema' }).click();
  await box('Input schema').fill('{"type":"object","properties":{"town":{"type":"string","minLength":2}}}');
  await panel.getByRole('radio', { name: 'Rows' }).click();
  await box('Name').fill('city');
  await panel.getByRole('switch', { name: 'Required' }).click();
  await press('Add choices');
  await page.keyboard.type('Oslo\nRome');

  await tab('Source');
  await box('Result').fill('{"sky": "Clear over {{input.city}}"}');
  await press('Add example');
  await page.keyboard.type('{"city": "Rome"}');
  await panel.getByRole('group', { name: 'Example 2' }).getByRole('switch').click();

  await tab('Try it');
  await panel.getByLabel('city (required)').selectOption('Rome');
  await press('Run');
  await expect(panel.getByRole('alert')).toHaveText('The service is not available.');

  await press('Back to the list');
  await expect(panel.getByRole('button', { name: /^get_weather/ })).toBeFocused();
  await press('Add a resource');
  await box('Text').fill('Café </script>');
  await press('Back to the list');
  await press('Add a prompt');
  await panel.getByRole('group', { name: 'Argument topic' }).getByLabel('Name').fill('city');
  await expect(box('Text')).toHaveValue(/\{\{input\.city\}\}/);

  await exportTo(page, join(scratch, 'export'));
  const client = await connectStdio(join(scratch, 'export/server.js'));
  expect((await client.listTools()).tools.at(-1)).toMatchObject({
    name: 'get_weather',
    description: 'Gives the weather.',
    annotations: { openWorldHint: true, readOnlyHint: true },
    inputSchema: { properties: { city: { minLength: 2, enum: ['Oslo', 'Rome'] } }, required: ['city'] },
  });
  const answer = await client.callTool({ name: 'get_weather', arguments: { city: 'Oslo' } });
  expect(answer.structuredContent).toEqual({ sky: 'Clear over Oslo' });
  expect((await client.readResource({ uri: 'docs://guide' })).contents).toMatchObject([
    { mimeType: 'text/markdown', text: 'Café </script>' },
  ]);
  expect((await client.getPrompt({ name: 'summarize', arguments: { city: 'Oslo' } })).messages).toMatchObject(
    [{ content: { text: 'Summarize what is known about Oslo.' } }],
  );
  await client.close();
});

test('the previews follow tried calls, and never write or call on each key', async ({ page }) => {
  const { panel, press, box, tab } = await openTools(page);
  const sources: string[] = [];
  page.on('request', (request) => {
    if (!request.url().endsWith('/call')) return;
    const { project, name } = request.postDataJSON();
    if (name === 'show_contact') sources.push(JSON.stringify(project.tools[0].source));
  });

  await press(/^show_contact/);
  await tab('Source');
  await press('Add example');
  await box('Result').fill('{"count": 1}');
  await box('Result').press('ArrowLeft');
  await page.keyboard.type('23456789');
  await expect.poll(() => sources.at(-1)).toContain('123456789');
  expect(sources.length).toBeLessThan(5);

  await press('Add example');
  await page.keyboard.type('{"unfinished');
  await press('Remove example 1');
  await expect(box('Arguments')).toHaveValue('{"unfinished');
  await press('Remove example 1');

  await tab('Try it');
  await panel.getByRole('tabpanel').getByRole('textbox', { name: 'email' }).fill('ops@example.com');
  await page.keyboard.press('Enter');
  await expect(panel.getByText(/^\d+ ms$/)).toBeVisible();
  await press('Show in the previews');
  const emails = Object.values(previews(page)).map((preview) => preview.getByLabel('Email'));
  for (const email of emails) await expect(email).toHaveValue('ops@example.com');

  await tab('Source');
  await panel.getByRole('radio', { name: 'Collection' }).click();
  await panel.getByLabel('Operation').selectOption('add');
  await press('Clear the previewed arguments');
  for (const email of emails) await expect(email).toHaveValue('');

  await press('Back to the list');
  await press('Add a collection');
  await page.keyboard.type('tasks');
  await panel.getByRole('switch', { name: 'Open "Contact" with its list' }).click();
  await press('Add');
  await expect.poll(() => sources.at(-1)).toContain('tasks');

  await press(/^add_tasks/);
  await tab('Try it');
  await box('Arguments as JSON').fill('{"title": "Water the plants"}');
  const reopened = page.waitForResponse((reply) =>
    /"name":"show_contact","arg/.test(reply.request().postData() ?? ''),
  );
  await press('Run');
  await expect(panel.getByRole('region', { name: 'Result data' })).toContainText('Water the plants');
  await reopened;
  expect(sources.join()).not.toContain('"add"');

  await press('Back to the list');
  await press(/^submit_contact/);
  await press('Remove submit_contact');
  await expect(panel.getByRole('alert')).toContainText('"Contact" calls it.');
  await press('Remove anyway');
  await expect(panel.getByRole('button', { name: /^submit_contact/ })).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(panel.getByRole('button', { name: /^submit_contact/ })).toBeVisible();
});

test('every page passes axe, light and dark, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const { panel, press, tab } = await openTools(page);

  async function check(name: string) {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      const axe = new AxeBuilder({ page }).include('section[aria-label="Tools"]').setLegacyMode();
      const serious = (await axe.analyze()).violations.filter(({ impact }) =>
        /serious|critical/.test(`${impact}`),
      );
      expect(serious, `${name}, ${colorScheme}`).toEqual([]);
    }
    const overflows = await panel.evaluate((root) =>
      [...root.querySelectorAll('*')].some((element) => element.getBoundingClientRect().right > 390),
    );
    expect(overflows, name).toBe(false);
  }

  await press('Add a collection');
  await check('the list');
  await press(/^show_contact/);
  await check('details');
  await tab('Inputs');
  await check('inputs');
  await tab('Source');
  await press('Add example');
  await check('source');
  await tab('Try it');
  await press('Run');
  await press('Show in the previews');
  await press('Remove show_contact');
  await check('a result, and the question before removing');
  for (const noun of ['resource', 'prompt']) {
    await press('Back to the list');
    await press(`Add a ${noun}`);
    await check(noun);
  }
});
