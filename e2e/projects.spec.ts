import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { contactProject } from '#shared/testing/samples.ts';
import { expect, openTab, previews, startStudio, test } from './support/test.ts';

const nameBox = (page: Page) => page.getByLabel('Project name');
const saveState = (page: Page) => page.getByRole('status', { name: 'Save state' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function rename(page: Page, name: string, state = 'Saved') {
  await nameBox(page).fill(name);
  await expect(saveState(page)).toHaveText(state);
}

/** Stores a project, opens it, and gives a way to read its stored name. */
async function openSaved(page: Page, name: string) {
  const { id } = await (
    await page.request.post('/api/projects', { data: { ...contactProject(), name } })
  ).json();
  await page.goto(`/p/${id}`);
  await expect(nameBox(page)).toHaveValue(name);
  return async () => (await (await page.request.get(`/api/projects/${id}`)).json()).project?.name;
}

test('projects are saved, renamed, copied, deleted and brought back, each at its own address', {
  tag: '@core',
}, async ({ page }) => {
  await page.goto('/');
  await rename(page, 'First');
  const first = page.url();
  expect(first).toMatch(/\/p\/\w+$/);

  await button(page, 'Projects').click();
  await button(page, 'Duplicate First').click();
  await button(page, 'Rename First (copy)').click();
  await page.keyboard.type('Second');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Second' }).click();
  await expect(nameBox(page)).toHaveValue('Second');
  await expect(button(page, 'Undo')).toBeDisabled();

  await page.goBack();
  await expect(nameBox(page)).toHaveValue('First');
  await button(page, 'Projects').click();
  await button(page, 'Delete First').click();
  await expect(page.getByRole('dialog').getByRole('link')).toHaveText([/^Second/]);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(page).toHaveURL(first);

  await page.goto('/');
  await expect(nameBox(page)).toHaveValue('First');
  await page.goto('/p/missing');
  await expect(page.getByRole('alert')).toContainText('No project has the id "missing"');
});

test('an address that meets a database that is down opens once that is back', async ({ page }) => {
  const data = { ...contactProject(), name: 'Awaited' };
  const { id } = await (await page.request.post('/api/projects', { data })).json();
  const json = { error: 'The database is not answering.', code: 'STORAGE' };
  await page.route('**/api/projects/**', (route) => route.fulfill({ status: 503, json }));
  await page.goto(`/p/${id}`);
  await expect(page.getByRole('alert')).toContainText(json.error);

  await page.unrouteAll();
  await expect(nameBox(page)).toHaveValue('Awaited');
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(page).toHaveURL(`/p/${id}`);
});

test('a version has its own address, cannot be edited, and is restored', async ({ page }) => {
  const storedName = await openSaved(page, 'Launch');
  await button(page, 'Versions').click();
  await page.getByLabel('Version name').fill('As launched');
  await page.keyboard.press('Enter');
  const address = await page.getByRole('link', { name: 'As launched' }).getAttribute('href');
  await page.keyboard.press('Escape');
  await rename(page, 'Later');

  await page.goto(address);
  await expect(nameBox(page)).toHaveValue('Launch');
  await expect(nameBox(page)).toBeDisabled();
  await page.getByRole('tab', { name: 'Form' }).click();
  await expect(page.getByLabel('Title')).toBeDisabled();
  await expect(previews(page).react.getByLabel('Email')).toBeEditable();
  expect(await storedName()).toBe('Later');

  await button(page, 'Restore').click();
  await expect(saveState(page)).toHaveText('Saved');
  expect([await storedName(), new URL(page.url()).pathname]).toEqual(['Launch', address.split('/v/')[0]]);
});

test('an export imports as a new project, and a file from a newer version changes nothing', async ({
  page,
}) => {
  await openSaved(page, 'Mine');
  const zip = await (
    await page.request.post('/api/export', { data: { ...contactProject(), name: 'Sent to me' } })
  ).body();
  const pick = (name: string, buffer: Buffer) =>
    page.getByLabel('Project file').setInputFiles({ name, mimeType: '', buffer });

  await button(page, 'Projects').click();
  await pick('project.json', Buffer.from('{"schemaVersion": 99}'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('newer version');
  await expect(page.getByRole('dialog').getByRole('link')).toHaveText([/^Mine/]);

  await pick('server.zip', zip);
  await expect(nameBox(page)).toHaveValue('Sent to me');
  await expect(previews(page).iframe.getByLabel('Email')).toBeVisible();
});

test("a stale tab is asked, and no answer loses anyone's edits", async ({ page, context }) => {
  const storedName = await openSaved(page, 'Base');
  const stale = await context.newPage();
  await stale.goto(page.url());
  await expect(nameBox(stale)).toHaveValue('Base');

  async function clash(winner: Page, loser: Page, round: number, choice: string) {
    await rename(winner, `Theirs ${round}`);
    await nameBox(loser).fill(`Mine ${round}`);
    await expect(loser.getByRole('dialog')).toContainText('changed elsewhere');
    expect(await storedName()).toBe(`Theirs ${round}`);
    await loser.getByRole('button', { name: choice }).click();
    await expect(saveState(loser)).toHaveText('Saved');
    return [await nameBox(loser).inputValue(), await storedName()];
  }

  expect(await clash(page, stale, 1, 'Use theirs')).toEqual(['Theirs 1', 'Theirs 1']);
  expect(await clash(page, stale, 2, 'Keep mine')).toEqual(['Mine 2', 'Mine 2']);
  expect(await clash(stale, page, 3, 'Save mine as a copy')).toEqual(['Mine 3 (copy)', 'Theirs 3']);

  for (const [version, name] of [
    ['Edits set aside', 'Mine 1'],
    ['Replaced by edits', 'Theirs 2'],
  ]) {
    await button(stale, 'Versions').click();
    await stale.getByRole('link', { name: version }).click();
    await expect(nameBox(stale)).toHaveValue(name);
  }
});

test.describe('with the server down', () => {
  test.use({ serviceWorkers: 'allow' });

  test('edits wait in the browser, survive a reload, and are saved when it is back', async ({
    page,
    studio,
    scratch,
  }) => {
    const storedName = await openSaved(page, 'Online');
    await nameBox(page).click();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await studio.stop('SIGKILL');

    await page.reload();
    await rename(page, 'Offline', 'Waiting to save');
    await (await openTab(page, 'Form')).getByLabel('Title').fill('Written in the dark');
    await page.reload();
    await expect(previews(page).react.getByRole('heading')).toHaveText('Written in the dark');
    await expect(saveState(page)).toHaveText('Waiting to save');

    const again = await startStudio(scratch, {}, new URL(studio.url).port);
    try {
      await expect(saveState(page)).toHaveText('Saved');
      expect(await storedName()).toBe('Offline');
      await expect(previews(page).iframe.getByRole('heading')).toHaveText('Written in the dark');
    } finally {
      await again.stop();
    }
  });
});

test('what a form collects is listed, and downloads as CSV', async ({ page }) => {
  // With no polling, the list has to follow the page's own writes.
  await page.addInitScript(() => Object.assign(globalThis, { setInterval: () => 0 }));
  await openSaved(page, 'Inbox');
  await page.getByRole('tab', { name: 'Records' }).click();
  await previews(page).iframe.getByLabel('Email').fill('-2+3@example.com');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: 'Records' })).toContainText('-2+3@example.com');

  const download = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(",'-2+3@example.com,");

  await button(page, 'Delete record 1').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByText('No records yet')).toBeVisible();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the dialogs pass axe and fit a phone, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await openSaved(page, 'A project whose name is far too long to fit on the screen of a phone');

    for (const [name, last] of [
      ['Projects', 'Edited'],
      ['Versions', 'No versions yet'],
      ['Connect', 'mcpServers'],
    ]) {
      await button(page, name).click();
      const dialog = page.getByRole('dialog');
      await expect(dialog).toContainText(last);

      const { violations } = await new AxeBuilder({ page })
        .include('[role=dialog]')
        .setLegacyMode()
        .analyze();
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
      expect(await dialog.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
      await page.keyboard.press('Escape');
    }
  });
}
