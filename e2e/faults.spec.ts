import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { parseProject } from '#shared/project/parse.ts';
import { node, projectWith } from '#shared/testing/checked-projects.ts';
import { showProject } from './support/show-project.ts';
import { expect, hostTest, openTab, previews, test } from './support/test.ts';

/** No input is known to make a view throw, so two built-ins do: one that a metric calls, and one that the root does. */
function plantFaults(): void {
  const format = Number.prototype.toExponential;
  const { parse } = JSON;
  Number.prototype.toExponential = function (this: number, ...args: []) {
    if (Number(this) === 13) throw new Error('Unlucky.');
    return format.apply(this, args);
  };
  JSON.parse = (text, reviver) => {
    if (/^\{"form":.*"Cursed"/.test(text)) throw new Error('Cursed.');
    return parse(text, reviver);
  };
}

const PROJECT = parseProject(
  projectWith([
    node('Metric', { title: 'Visits', name: 'visits', value: 13 }),
    node('Form', {}, [node('Field', { name: 'who', label: 'Who', input: 'text' })]),
  ]),
);

async function openProject(page: Page): Promise<void> {
  const { id } = await (await page.request.post('/api/projects', { data: PROJECT })).json();
  await page.goto(`/p/${id}`);
}

const openPanel = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name }).click();

async function edit(page: Page, text: string): Promise<void> {
  await page.getByLabel('Project name').fill(text);
  await page.getByLabel('Project name').press('Enter');
}

test('a component that throws shows its error in both previews, until an edit mends it', async ({ page }) => {
  await page.addInitScript(plantFaults);
  await openProject(page);
  for (const view of Object.values(previews(page))) {
    await expect(view.getByRole('alert')).toHaveText('This Metric could not be shown: Unlucky.');
    await expect(view.getByLabel('Who')).toBeVisible();
  }

  const panel = await openTab(page, 'Dashboard');
  await panel.getByLabel('Value', { exact: true }).fill('14');
  for (const view of Object.values(previews(page))) await expect(view.getByText('14')).toBeVisible();
});

test('so does a whole view', async ({ page }) => {
  await page.addInitScript(plantFaults);
  await page.goto('/');
  const panel = await openTab(page, 'Form');
  for (const view of Object.values(previews(page))) {
    // The opening call's result may still be on its way, and the view is then tried again.
    await expect(async () => {
      await view.getByLabel('Name').fill('Cursed');
      await expect(view.getByRole('alert')).toHaveText('This view could not be shown: Cursed.', {
        timeout: 1000,
      });
    }).toPass();
  }

  await panel.getByLabel('Title', { exact: true }).fill('Mended');
  for (const view of Object.values(previews(page)))
    await expect(view.getByRole('heading', { name: 'Mended' })).toBeVisible();
});

hostTest('in a host, the next result mends what has thrown', async ({ host }) => {
  await host.page.addInitScript(plantFaults);
  const { view } = await showProject(host, PROJECT);
  const deliver = (structuredContent: object) => host.deliver({ result: { content: [], structuredContent } });
  await expect(view.getByRole('alert')).toHaveText('This Metric could not be shown: Unlucky.');

  await deliver({ who: 'Cursed' });
  await expect(view.getByRole('alert')).toHaveText('This view could not be shown: Cursed.');
  await deliver({ who: 'Ada', visits: 14 });
  await expect(view.getByLabel('Who')).toHaveValue('Ada');
  await expect(view.getByRole('alert')).toHaveCount(0);
});

test('a panel that throws or does not load says so in its place, and the studio goes on', async ({
  page,
}) => {
  const body = `export function ThemePanel() { if (!globalThis.isMended) throw new Error('Broken.'); return 'Mended'; }`;
  await page.route('**/theme-panel-*.js', (route) => route.fulfill({ body, contentType: 'text/javascript' }));
  await page.route('**/json-panel-*.js', (route) => route.abort());
  await openProject(page);

  await openPanel(page, 'JSON');
  await expect(page.getByRole('region', { name: 'JSON' })).toContainText('could not be loaded');
  await openPanel(page, 'Theme');
  const panel = page.getByRole('region', { name: 'Theme' });
  await expect(panel).toContainText('could not be shown: Broken.');
  await expect(previews(page).react.getByLabel('Who')).toBeVisible();

  await page.evaluate(() => Object.assign(globalThis, { isMended: true }));
  await edit(page, 'Renamed');
  await expect(panel).toHaveText('Mended');
});

test('a database that is damaged under the studio is named, and the edits stay in the browser', async ({
  page,
  scratch,
}) => {
  await openProject(page);
  const file = join(scratch, 'studio-data/studio.db');
  const damaged = readFileSync(file).fill(7, 0, 4096);
  writeFileSync(file, damaged);

  await edit(page, 'Not lost');
  const banner = page.getByRole('complementary', { name: 'About this project' });
  await expect(banner).toContainText(/The database is damaged.*backup.*Your edits are kept in this browser/);
  await page.reload();
  await expect(page.getByLabel('Project name')).toHaveValue('Not lost');
  expect(readFileSync(file).equals(damaged)).toBe(true);
});

test('a project that cannot be saved still downloads, with its edits and its rows', async ({ page }) => {
  const datasets = [
    { id: 'pets', name: 'Pets', columns: [{ name: 'pet', type: 'text' }], rows: [{ pet: 'Cat' }] },
  ];
  const { id } = await (await page.request.post('/api/projects', { data: { ...PROJECT, datasets } })).json();
  await page.goto(`/p/${id}`);
  await page.route(`**/api/projects/${id}?*`, (route) =>
    route.request().method() === 'PUT'
      ? route.fulfill({ status: 503, json: { error: 'The disk is full.' } })
      : route.fallback(),
  );
  await edit(page, 'Not lost');
  await expect(page.getByRole('complementary', { name: 'About this project' })).toContainText(
    'The disk is full.',
  );

  await page.getByRole('button', { name: 'Projects' }).click();
  const download = page.waitForEvent('download');
  await page
    .getByRole('listitem')
    .filter({ has: page.locator(`a[href$="${id}"]`) })
    .getByRole('button', { name: /^Download/ })
    .click();
  const file = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(file.name).toBe('Not lost');
  expect(file.datasets).toEqual(datasets);
});
