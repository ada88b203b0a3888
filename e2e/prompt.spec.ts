import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { FAKE_KEY } from '#server/ai/testing/fake-formats.ts';
import { addField, START_FORM, startFakeModel } from '#server/ai/testing/fake-model.ts';
import { editorOf } from './support/editor.ts';
import { test as base, expect, openTab, previews } from './support/test.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  fake: async ({}, use) => {
    const fake = await startFakeModel();
    await use(fake);
    fake.close();
  },
});

const labelsIn = (page: Page) => previews(page).iframe.locator('[data-field] label');

async function ask(page: Page, words: string) {
  const box = (await openTab(page, 'Prompt')).getByRole('textbox');
  await box.fill(words);
  await box.press('Control+Enter');
}

async function useModel(page: Page, { choices: { openai } }) {
  await (await openTab(page, 'Prompt')).getByRole('button', { name: /^Settings/ }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'OpenAI-compatible' }).click();
  await dialog.getByLabel('Address').fill(openai.baseUrl);
  await dialog.getByLabel('API key').fill(FAKE_KEY);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toHaveText('Name the model.');
  await dialog.getByLabel('Model').fill(openai.model);
  await dialog.getByRole('button', { name: 'Save' }).click();
}

test('offline, a change is previewed, listed, rated, and undone in one step', async ({ page }) => {
  await ask(page, 'contact form with name (required), email (required) and city');
  await page.getByLabel('Title', { exact: true }).fill('My own title');
  await page.getByRole('button', { name: 'Ask for a change' }).click();

  const box = page.getByLabel('Describe a change');
  await expect(box).toBeFocused();
  await box.fill('make email optional, remove the city and add a phone');
  await expect(labelsIn(page)).toHaveText([/Name/, 'Email', 'Phone']);
  await page.getByRole('button', { name: 'Apply' }).click();

  const turn = page.getByRole('article', { name: /^make email optional/ });
  await expect(turn.getByRole('listitem')).toHaveText([/Added.*Phone/, /Removed.*City/, 'Email: optional']);
  await expect(previews(page).iframe.getByRole('heading')).toHaveText('My own title');
  const rated = page.waitForResponse(
    (reply) => reply.request().postData()?.includes('"rating":"down"') ?? false,
  );
  await turn.getByRole('button', { name: 'Bad result' }).click();
  await rated;

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(labelsIn(page)).toHaveText([/Name/, /Email/, 'City']);
  await page.reload();
  await expect(turn.getByRole('button', { name: 'Bad result' })).toHaveAttribute('aria-pressed', 'true');

  await ask(page, 'flurb the wibble');
  await expect(page.getByRole('alert')).toContainText('Try “');
});

test('offline, prompts use the attached data', async ({ page }) => {
  await page.goto('/');
  await editorOf(page).openPanel('Data');
  await page.getByRole('button', { name: 'Try it with made-up orders' }).click();
  await expect(previews(page).iframe.getByText('Total revenue')).toBeVisible();
  await editorOf(page).openPanel('Build');

  await ask(page, 'pie chart of revenue by chanel');
  await expect(page.getByRole('article')).toContainText('Made the chart');
  await expect(previews(page).iframe.getByRole('rowheader')).toHaveCount(3);
  await ask(page, 'add a filter by region');
  await expect(previews(page).iframe.getByRole('combobox', { name: 'Region' })).toContainText('North');
});

test("a model's view grows as it streams, and a change keeps to the selection", { tag: '@core' }, async ({
  page,
  fake,
  studio,
}) => {
  let release = () => {};
  const gate = new Promise<void>((resolve) => {
    release = resolve;
  });
  fake.queue({
    lines: [...START_FORM, addField('Name'), gate, addField('City'), 'Two fields seemed enough.'],
  });
  await useModel(page, fake);
  await ask(page, 'somewhere to sign up');
  await expect(labelsIn(page)).toHaveText(['Name']);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  release();
  await expect(page.getByRole('article')).toContainText(
    /Two fields seemed enough.*fake-model, [\d,]+ tokens in, \d+ out/,
  );

  const rename = (id: string) => ({ op: 'set', id, path: 'props.label', value: 'Town' });
  fake.queue({ lines: [rename('field')] }, { lines: [rename('field-2')] });
  const editor = editorOf(page);
  await editor.openPanel('Design');
  await editor.row(/City/).click();
  await editor.command('Ask for a change to it');
  await page.getByRole('button', { name: 'See what is sent' }).click();
  await expect(page.getByRole('dialog')).toContainText(/somewhere to sign up.*<selection>\s*field-2/s);
  await page.keyboard.press('Escape');
  await ask(page, 'call it town');
  await expect(page.getByRole('article', { name: 'call it town' }).getByRole('listitem')).toHaveText(
    'City: label set to Town',
  );
  await expect(labelsIn(page)).toHaveText(['Name', 'Town']);

  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel]').setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  const [{ id }] = (await (await fetch(`${studio.url}/api/projects`)).json()).projects;
  const kept = await Promise.all(
    ['', '/turns'].map(async (path) => (await fetch(`${studio.url}/api/projects/${id}${path}`)).text()),
  );
  expect([...kept, await page.evaluate(() => JSON.stringify(localStorage))].join()).not.toContain(FAKE_KEY);
});

test('Stop and a failure leave the project alone, and the offline planner can step in', async ({
  page,
  fake,
}) => {
  const half = [...START_FORM, addField('Half')];
  fake.queue(
    { lines: half, end: 'stall' },
    { lines: half, end: 'cut' },
    { error: [429, 'rate_limit_error'] },
  );
  await useModel(page, fake);
  await ask(page, 'form with name and email');
  await expect(labelsIn(page)).toHaveText(['Half']);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect.poll(() => fake.requests[0].isClosed).toBe(true);
  await expect(labelsIn(page)).toHaveCount(0);

  await page.getByRole('button', { name: 'Generate' }).click();
  await expect(page.getByRole('alert')).toContainText('The connection broke');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('alert')).toContainText('rate limit');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await page.getByRole('button', { name: 'Use the offline planner' }).click();
  await expect(labelsIn(page)).toHaveText([/Name/, /Email/]);
});
