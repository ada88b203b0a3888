import { resolve } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page, Route } from '@playwright/test';
import { editorOf } from './support/editor.ts';
import { expect, openTab, previews, test } from './support/test.ts';
import { exampleServer, openWithServers } from './support/with-servers.ts';

const frameOf = (page: Page, title = 'View in a sandboxed iframe') =>
  page.frameLocator(`iframe[title="${title}"]`);
const choose = (page: Page, name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const show = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).click();
const openView = (page: Page, name: string | RegExp, at = 0) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).nth(at).click();

async function openLog(page: Page) {
  await page.getByRole('tab', { name: 'Messages' }).click();
  return page.getByRole('list', { name: 'Messages' });
}

async function openProblems(page: Page) {
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await expect(page.getByRole('button', { name: 'Run full check' })).toBeVisible();
  return page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
}

async function toggle(page: Page, name: string) {
  await page.getByRole('button', { name: 'Capabilities' }).click();
  await page.getByRole('switch', { name }).click();
  await page.keyboard.press('Escape');
}

test('a form works in a chat under each kind of host, and keeps its values across a remount', {
  tag: '@core',
}, async ({ page }) => {
  await openTab(page, 'Form');
  await show(page, 'Chat');
  const view = previews(page).iframe;
  const model = page.getByRole('region', { name: 'What the model receives' });
  await expect(model).toContainText(/\d characters, about \d+ tokens/);
  await page.getByRole('tabpanel', { name: 'Form' }).getByLabel('Title').fill('Write to us');
  await expect(model.getByRole('region', { name: 'Result text' })).toContainText('Write to us');

  await view.getByLabel('Name').fill('Kept');
  const log = await openLog(page);
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByRole('button', { name: 'Remount' }).click();
  await expect(log).toContainText('ui/resource-teardown result');
  await expect(log).toContainText('ui/initialize result');
  await expect(log.getByText('ui/notifications/tool-result')).toHaveCount(1);
  await expect(view.getByLabel('Name')).toHaveValue('Kept');

  for (const [host, first, call] of [
    ['window.openai', 'openai.notifyIntrinsicHeight result', 'openai.callTool result'],
    ['Classic MCP-UI', 'ui-size-change', 'tool result'],
  ]) {
    await choose(page, 'Emulate', host);
    await expect(await openLog(page)).toContainText(first);
    await expect(page.locator('iframe')).toHaveCount(1);
    await view.getByLabel('Name').fill(host);
    await view.getByLabel('Email').fill('a@example.com');
    await view.getByLabel('Message').fill('Hello');
    await view.getByRole('button', { name: 'Send' }).click();

    await expect(model.getByRole('region', { name: 'Context from the view' })).toContainText(host);
    await expect(await openLog(page)).toContainText(call);
  }
  await expect(page.getByText('Nothing has gone wrong.')).toBeVisible();
  expect((await new AxeBuilder({ page }).exclude('iframe').analyze()).violations).toEqual([]);
});

test("a dashboard follows the host's theme, width, locale and display mode, and shows its four states", async ({
  page,
}) => {
  // The frame starts small, and takes its height from the view.
  const sandbox = new Promise<Route>((held) => page.route('/sandbox.html', held, { times: 1 }));
  await page.goto('/', { waitUntil: 'commit' });
  await expect(page.locator('iframe')).toHaveCSS('height', '120px');
  await (await sandbox).continue();
  const { iframe, react } = previews(page);
  await page.getByRole('button', { name: 'Host' }).click();
  await choose(page, 'Theme', 'Dark');
  await choose(page, 'Locale', 'de-DE');
  await choose(page, 'Width', '320 px');
  for (const view of [react, iframe]) {
    await expect(view.getByText('1.284')).toHaveCSS('color', 'rgb(236, 238, 242)');
    await expect(view).toHaveCSS('width', '320px');
  }

  await page.getByRole('button', { name: 'Reset' }).click();
  await iframe.getByRole('button', { name: 'Expand' }).click();
  await expect.poll(async () => (await iframe.boundingBox())?.width).toBeGreaterThan(850);
  await iframe.getByRole('button', { name: 'Back to chat' }).click();
  await toggle(page, 'Inline only');
  await expect(iframe.getByRole('button')).toHaveText(['Refresh']);

  await toggle(page, 'Strips structuredContent');
  await show(page, 'States');
  await expect(frameOf(page, 'View: Loading').locator('.mv')).toHaveAttribute('data-waiting');
  await expect(frameOf(page, 'View: Empty').getByText('No data to show.')).toBeVisible();
  await expect(frameOf(page, 'View: Error').getByRole('alert')).toContainText('did not answer');
  await expect(
    frameOf(page, 'View: Long data').getByRole('listitem').filter({ hasText: 'runs on' }),
  ).toHaveCount(30);
});

test('the official example apps render and work', async ({ page, studio, pageErrors }) => {
  await openWithServers(
    page,
    studio,
    ['basic-vanillajs', 'basic-react', 'budget-allocator'].map(exampleServer),
  );
  const view = frameOf(page);
  const time = view.getByText(/^\d{4}-\d\d-\d\dT/);
  const call = () => page.getByRole('button', { name: 'Call', exact: true }).click();

  for (const at of [0, 1]) {
    await openView(page, 'Get Time', at);
    await call();
    const first = await time.innerText();
    await view.getByRole('button', { name: 'Get Server Time' }).click();
    await expect(time).not.toHaveText(first);
    await view.getByRole('button', { name: 'Send Message' }).click();
    await expect(page.getByRole('region', { name: 'Messages from the view' })).toContainText('message text');
    await expect(await openProblems(page)).toHaveCount(0);
  }

  await openView(page, /Budget/);
  await call();
  await view.getByRole('slider').first().fill('60');
  await expect(view.getByText('60.0%')).toBeVisible();

  const problems = await openProblems(page);
  await page.getByRole('button', { name: 'Run full check' }).click();
  // They pass: their only faults are fields with no label, which is a warning.
  await expect(problems).toHaveText([/message-text.*unlabelled/, /budget-selector.*unlabelled/]);
  // The official App class tries eval, and does without.
  expect(pageErrors.splice(0).filter((error) => !error.includes('unsafe-eval'))).toEqual([]);
});

test('views written by hand run under any standard, and their faults are named', async ({
  page,
  studio,
  pageErrors,
}) => {
  await openWithServers(page, studio, [resolve('e2e/support/handmade-server.js')]);
  const view = frameOf(page);
  const log = await openLog(page);

  await openView(page, 'stuck');
  await expect(log).toContainText('params.appInfo');
  await expect(log).toContainText('has not completed the handshake');
  // The call has long been answered, and its result is withheld.
  await expect(page.getByRole('region', { name: 'Result text' })).toHaveText('Oslo');
  await expect(view.locator('body')).toHaveText(/^\s*Waiting/);
  await expect(view.getByText('ui/notifications')).toHaveCount(0);

  await openView(page, 'careless');
  await expect(log).toContainText('each time that its frame does');
  for (const name of ['Save', 'Delete', 'Help', 'Download'])
    await view.getByText(name, { exact: true }).click();
  const problems = await openProblems(page);
  const faults = [
    'Add https://images.invalid to',
    '/logo.png by a relative address',
    'localStorage',
    '100vh',
    'allow-forms',
    'confirm answers no',
    'ui/open-link',
    'ui/download-file',
  ];
  for (const hasText of faults)
    await expect(problems.filter({ hasText })).toContainText('Found while running');
  await expect(problems).toHaveCount(faults.length);

  // Findings go with their frame, even if no other reports in its place.
  await show(page, 'States');
  await expect(problems).toHaveCount(0);
  await show(page, 'Chat');

  await page.getByRole('button', { name: 'Run full check' }).click();
  await problems.filter({ hasText: 'ui://handmade/stuck' }).click();
  await expect(page.getByLabel('Arguments of stuck')).toBeVisible();

  await openView(page, 'skybridge');
  await expect(view.getByText('café Oslo')).toBeVisible();

  await editorOf(page).openPanel('Tools');
  await page.getByRole('button', { name: /^classic/ }).click();
  await page.getByRole('tab', { name: 'Try' }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByRole('button', { name: 'Show the server’s own view' }).click();
  await view.getByRole('button', { name: 'Ask' }).click();
  await expect(page.getByRole('region', { name: 'Chat' })).toContainText('More, please');
  expect(pageErrors.splice(0).join()).toMatch(/localStorage/);
});
