import { connectHttp } from '#server/testing/clients.ts';
import { expect, previews, test } from './support/test.ts';

const TOKEN = 'a token for the whole team';
test.use({ studioEnv: { STUDIO_ALLOWED_HOSTS: 'studio.example.com', STUDIO_TOKEN: TOKEN } });

test('a visitor signs in, connects a host by a key, revokes it, and finds their work from another browser', async ({
  page,
  browser,
  baseURL,
}) => {
  async function signIn(on: typeof page, token: string) {
    await on.getByLabel('Access token').fill(token);
    await on.getByRole('button', { name: 'Sign in' }).click();
  }
  await page.goto('/');
  await signIn(page, 'wrong');
  await expect(page.getByRole('alert')).toHaveText('That is not the token of this studio.');
  await signIn(page, TOKEN);
  await expect(previews(page).iframe).toBeVisible();

  await page.getByRole('button', { name: 'Connect' }).click();
  const address = page.getByRole('region', { name: 'Address' });
  await expect(address).toHaveText(/\?key=[\w-]{32}$/);
  const url = await address.innerText();
  const client = await connectHttp(url);
  expect((await client.listTools()).tools).not.toEqual([]);
  await client.close();

  await page.getByRole('button', { name: 'Revoke', exact: true }).click();
  await page.getByRole('button', { name: 'Revoke it' }).click();
  await expect(page.getByText('no host can connect')).toBeVisible();
  await expect(connectHttp(url)).rejects.toThrow();
  await page.keyboard.press('Escape');
  // Looking again makes no new key.
  await page.getByRole('button', { name: 'Connect' }).click();
  await expect(page.getByText('no host can connect')).toBeVisible();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Workspace' }).click();
  await page.getByRole('button', { name: 'Show the key' }).click();
  const key = await page.getByRole('region', { name: 'Workspace key' }).innerText();

  const other = await (await browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
  await other.goto(page.url());
  await signIn(other, TOKEN);
  await expect(other.getByText('No project has the id')).toBeVisible();
  await other.getByRole('button', { name: 'Workspace' }).click();
  await other.getByText('Open another workspace').click();
  await other.getByLabel('Its key').fill(key.slice(1));
  await other.keyboard.press('Enter');
  await expect(other.getByText('That is not a workspace key.')).toBeVisible();
  const cookies = await other.context().cookies();
  await other.getByLabel('Its key').fill(`${key}x`);
  await other.keyboard.press('Enter');
  await expect(other.getByRole('button', { name: 'Open it anyway' })).toBeVisible();
  expect(await other.context().cookies()).toEqual(cookies);
  await other.getByLabel('Its key').fill(key);
  await other.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(other).toHaveURL('/');
  await other.goto(page.url());
  await expect(other.getByLabel('Project name')).toHaveValue('Sales overview');

  await other.getByRole('button', { name: 'Workspace' }).click();
  await other.getByText('Open another workspace').click();
  await other.getByLabel('Its key').fill(`${key}x`);
  await other.keyboard.press('Enter');
  await other.getByRole('button', { name: 'Open it anyway' }).click();
  await expect(other.getByLabel('Project name')).toHaveValue('Untitled project');
  await other.context().close();
});
