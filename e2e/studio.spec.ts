import { readFileSync } from 'node:fs';
import { expect, openTab, previews, test } from './support/test.ts';

test('it opens on the Prompt tab with an example in both previews, and shows the limits', async ({
  page,
}) => {
  await page.goto('/');
  await expect(page.getByRole('tab', { name: 'Prompt' })).toHaveAttribute('aria-selected', 'true');
  for (const preview of Object.values(previews(page)))
    await expect(preview.getByRole('heading', { level: 1 })).toBeVisible();

  await page.getByRole('button', { name: 'API online' }).click();
  await expect(page.getByRole('dialog')).toContainText('0 of 2000');
});

test('the iframe has an opaque origin and cannot reach the network', { tag: '@core' }, async ({
  page,
  studio,
  pageErrors,
}) => {
  await openTab(page, 'Form');
  await expect(page.locator('iframe')).toHaveAttribute('sandbox', 'allow-scripts');

  const blocked = await previews(page).iframe.evaluate(async (_element, url) => {
    const violation = new Promise((resolve) =>
      addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
    );
    await fetch(url, { mode: 'no-cors' }).catch(() => {});
    return [window.origin, await violation];
  }, `${studio.url}/api/health`);
  expect(blocked).toEqual(['null', 'connect-src']);
  await expect.poll(() => pageErrors).toContainEqual(expect.stringContaining('Refused to connect'));
  pageErrors.length = 0;
});

test('a prompt gives exactly the fields it names, and opens in the Form tab', { tag: '@core' }, async ({
  page,
}) => {
  const prompt = await openTab(page, 'Prompt');
  await prompt
    .getByRole('textbox')
    .fill('contact form with name, email and a topic dropdown (sales, support)');
  await prompt.getByRole('button', { name: 'Generate' }).click();

  await expect(page.getByRole('tab', { name: 'Form' })).toHaveAttribute('aria-selected', 'true');
  for (const preview of Object.values(previews(page))) {
    await expect(preview.locator('[data-field] label')).toHaveText(['Name', 'Email', 'Topic']);
    await expect(preview.getByRole('option')).toHaveText([/Choose/, /sales/i, /support/i]);
  }
});

test('a prompt that means nothing says so, and keeps the text', async ({ page }) => {
  const prompt = await openTab(page, 'Prompt');
  await prompt.getByRole('textbox').fill('qwzx blorp');
  await prompt.getByRole('button', { name: 'Generate' }).click();

  await expect(prompt.getByRole('alert')).toBeVisible();
  await expect(prompt.getByRole('textbox')).toHaveValue('qwzx blorp');

  await prompt.getByRole('textbox').fill('a todo list');
  await expect(prompt.getByRole('list', { name: 'Close matches' }).getByRole('button')).toContainText([
    'Task tracker',
  ]);
});

test('fields can be reordered, duplicated and removed, and each step undone', async ({ page }) => {
  await (await openTab(page, 'Prompt')).getByRole('textbox').fill('form with city and street');
  await page.keyboard.press('Control+Enter');
  const builder = page.getByRole('tabpanel', { name: 'Form' });
  const names = () =>
    previews(page)
      .iframe.locator('[data-field]')
      .evaluateAll((all) => all.map((each) => each.dataset.field));

  await builder.getByRole('button', { name: 'Move City down' }).click();
  await builder.getByRole('button', { name: 'Duplicate Street' }).click();
  await builder.getByRole('button', { name: 'Remove City' }).click();
  await expect.poll(names).toEqual(['street', 'street_2']);

  await page.getByRole('button', { name: 'Undo' }).click();
  await page.keyboard.press('Control+z');
  await expect.poll(names).toEqual(['street', 'city']);
});

test('the iframe follows each keystroke without losing what was typed in it', async ({ page }) => {
  const builder = await openTab(page, 'Form');
  const { iframe } = previews(page);
  await iframe.getByLabel('Name').fill('Still here');

  await builder.getByLabel('Title').clear();
  for (const typed of ['H', 'Hi']) {
    await builder.getByLabel('Title').press(typed.slice(-1));
    await expect(iframe.getByRole('heading')).toHaveText(typed);
  }
  await expect(iframe.getByLabel('Name')).toHaveValue('Still here');
});

test('a bad name or a missing option is named in place, and work survives a reload', async ({ page }) => {
  const builder = await openTab(page, 'Form');
  await builder.getByRole('button', { name: 'Add select field' }).click();
  await builder.getByLabel('Name', { exact: true }).fill('two words');
  await expect(builder.getByRole('alert')).toContainText('letters, digits');
  await expect(builder.getByLabel('Name', { exact: true })).toHaveValue('two words');

  await builder.getByLabel('Name', { exact: true }).fill('choice');
  await builder.getByLabel('Options').clear();
  await expect(builder.getByRole('alert')).toHaveText('"Choice" needs at least one option.');
  await expect(builder.getByRole('button', { name: 'Generate' })).toBeDisabled();

  await page.reload();
  await expect(previews(page).react.getByLabel('Choice')).toBeVisible();
});

test('a dashboard widget of a kind that the frame lacks appears in both previews', async ({ page }) => {
  await (await openTab(page, 'Prompt')).getByRole('textbox').fill('dashboard with orders 12');
  await page.keyboard.press('Control+Enter');
  const builder = page.getByRole('tabpanel', { name: 'Dashboard' });
  await builder.getByRole('button', { name: 'Add list widget' }).click();
  await builder.getByLabel('Items').fill('Tea | 1200\nJam');

  for (const preview of Object.values(previews(page)))
    await expect(preview.getByRole('listitem')).toHaveText(['Tea1,200', 'Jam']);
  await expect(page.locator('iframe')).toHaveCount(1);
});

test('submissions show which preview they came from, until a new session', async ({ page }) => {
  await (await openTab(page, 'Prompt')).getByRole('textbox').fill('form with city');
  for (const [name, preview] of Object.entries(previews(page))) {
    await preview.getByLabel('City').fill(`via-${name}`);
    await preview.getByLabel('City').press('Enter');
    await expect(page.getByText(new RegExp(`stored from the ${name} preview`, 'i'))).toBeVisible();
  }

  const panel = page.getByRole('tabpanel', { name: /Submissions/ });
  await expect(panel.getByRole('listitem')).toHaveText([/^iframe.*via-iframe/, /^React.*via-react/]);
  await panel.getByRole('button', { name: 'Raw JSON' }).click();
  await expect(panel).toContainText('"preview": "structured"');

  await page.reload();
  await page.getByRole('tab', { name: 'Submissions 2' }).click();
  await expect(panel.getByRole('listitem')).toHaveCount(2);
  await page.getByLabel('Project name').fill('Cities');
  await page.getByRole('button', { name: 'Projects' }).click();
  await page.getByRole('button', { name: 'New project' }).click();
  await expect(panel).toContainText('No submissions yet');
  await page.goBack();
  await expect(panel.getByRole('listitem')).toHaveCount(2);

  await panel.getByRole('button', { name: 'New session' }).click();
  await panel.getByRole('button', { name: 'Refresh' }).click();
  await expect(panel).toContainText('No submissions yet');
});

test('Generate shows the URI, size, envelope and HTML, to copy or download', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await (await openTab(page, 'Form')).getByRole('button', { name: 'Generate' }).click();
  const output = page.getByRole('region', { name: 'Output' });
  await expect(output).toContainText(/ui:\/\/\S+[0-9a-f-]{36}.*\d kB/);

  await output.getByRole('button', { name: 'Copy envelope' }).click();
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toMatchObject({
    schemaVersion: 1,
    kind: 'form',
  });

  await output.getByRole('tab', { name: 'HTML' }).click();
  const downloading = page.waitForEvent('download');
  await output.getByRole('button', { name: 'Download' }).click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toMatch(/^<!doctype html>/);
});

test('Glass settings take effect and are remembered', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Glass' }).click();
  await page.getByLabel('Blur').fill('3');
  await page.getByRole('radio', { name: 'Dark' }).click();

  await page.reload();
  await expect(page.getByRole('banner')).toHaveCSS('backdrop-filter', /blur\(3px\)/);
  await expect(previews(page).iframe).toHaveCSS('color', 'rgb(236, 238, 242)');
  expect(await page.evaluate(() => JSON.parse(localStorage['mcp-ui-glass-settings-v1']).blur)).toBe(3);
});

test.describe('past the rate limits', () => {
  test.use({ studioEnv: { MCP_RATE_LIMIT_GENERATE_PER_MIN: '1', MCP_RATE_LIMIT_STORE_PER_MIN: '1' } });

  test('429 appears in place, and editing never spends the allowance', async ({ page }) => {
    const builder = await openTab(page, 'Form');
    await builder.getByLabel('Title').pressSequentially(' of many keystrokes');
    await builder.getByRole('button', { name: 'Generate' }).click();
    await expect(page.getByText('Resource generated')).toBeVisible();

    await builder.getByRole('button', { name: 'Generate' }).click();
    await expect(builder.getByRole('alert')).toContainText('MCP_RATE_LIMIT_GENERATE_PER_MIN');
  });
});

test.describe('past the size limit', () => {
  test.use({ studioEnv: { MCP_MAX_HTML_BYTES: '2048' } });

  test('413 appears in place, with its hint', async ({ page }) => {
    const builder = await openTab(page, 'Form');
    await builder.getByRole('button', { name: 'Generate' }).click();
    await expect(builder.getByRole('alert')).toContainText('MCP_MAX_HTML_BYTES');
    await expect(page.getByRole('region', { name: 'iframe preview' }).getByRole('alert')).toContainText(
      'MCP_MAX_HTML_BYTES',
    );
  });
});
