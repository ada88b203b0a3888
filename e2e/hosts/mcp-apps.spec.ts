// What only MCP Apps has, against the official AppBridge.
import { ALL_CAPABILITIES } from '../support/reference-host.ts';
import { drawn, expect, goTo, press, revenueIn, test } from './chat.ts';

const keeping = (viewState: object) => ({ capabilities: { ...ALL_CAPABILITIES, viewState } });

test('a view follows its call from partial input to a cancellation, an error and a stripped result', async ({
  host,
  client,
}) => {
  const view = await host.open(client, 'show_sales', {}, { input: undefined, result: undefined });
  // Loading has a height, and the bridge took the handshake.
  await expect.poll(() => host.heights.at(-1)).toBeGreaterThan(200);
  expect(await host.send('getAppVersion', undefined)).toMatchObject({ name: 'mcp-ui-studio-view' });
  expect(await host.send('getAppCapabilities', undefined)).toEqual({
    availableDisplayModes: ['inline', 'fullscreen', 'pip'],
  });

  await host.send('sendToolInputPartial', { arguments: { name: 'Ad' } });
  await expect(view.getByLabel('Name')).toHaveValue('Ad');
  await host.send('sendToolInput', { arguments: { name: 'Adele' } });
  await expect(view.getByLabel('Name')).toHaveValue('Adele');
  await expect(view.locator('.mv')).toHaveAttribute('data-waiting');

  await host.send('sendToolCancelled', {});
  await expect(view.getByRole('alert')).toHaveText('The call was cancelled.');
  await host.deliver({ input: { region: 'South' } });
  await expect(view.getByRole('alert')).toHaveCount(0);

  await host.deliver({ result: { isError: true, content: [{ type: 'text', text: 'No warehouse.' }] } });
  await expect(view.getByRole('alert')).toHaveText('No warehouse.');
  await expect(view.getByRole('alert')).toBeInViewport({ ratio: 1 });

  const { content } = await client.callTool({ name: 'show_sales', arguments: { region: 'South' } });
  await host.deliver({ result: { content } });
  await expect(revenueIn(view)).toHaveText('250.0');
  expect(host.calls).toEqual([]);
});

test("it follows the host's variables, fonts, time zone and safe area", async ({ host, client }) => {
  const view = await host.open(client, 'show_sales', {}, { context: { timeZone: 'Asia/Tokyo' } });
  await host.changeContext({
    theme: 'dark',
    styles: {
      variables: { '--color-text-primary': 'light-dark(red, lime)', '--font-sans': 'Hosted, serif' },
      css: { fonts: '@font-face { font-family: Hosted; src: local("Hosted Sans") }' },
    },
  });
  await expect(revenueIn(view)).toHaveCSS('color', 'rgb(0, 255, 0)');
  await expect(revenueIn(view)).toHaveCSS('font-family', 'Hosted, serif');
  expect(await view.locator('main').evaluate(() => [...document.fonts].map(({ family }) => family))).toEqual([
    'Hosted',
  ]);

  await goTo(view, 'Times');
  await expect(view.getByText(/Jan 16, 2025, 8:30\sAM/)).toHaveCount(3);
  await host.changeContext({ timeZone: 'America/New_York' });
  await expect(view.getByText(/Jan 15, 2025, 6:30\sPM/)).toHaveCount(3);
  await host.changeContext({ timeZone: 'Nowhere/Land', locale: 'no such locale' });
  await drawn(view);
  await expect(view.getByRole('alert')).toHaveCount(0);
  await expect(view.getByText(/Jan 1\d, 2025/)).toHaveCount(3);

  await drawn(view);
  const height = Number(host.heights.at(-1));
  await host.changeContext({ safeAreaInsets: { top: 20, right: 0, bottom: 30, left: 0 } });
  await expect.poll(() => host.heights.at(-1)).toBe(height + 50);
  expect((await view.locator('.mv').boundingBox())?.y).toBe(20);
});

test('it offers the display modes that both sides have, and says when one is refused', async ({
  host,
  client,
}) => {
  const view = await host.open(client, 'show_sales');
  const buttons = view.locator('.mv-header').getByRole('button');
  await expect(buttons).toHaveText(['Refresh']);
  await host.changeContext({ availableDisplayModes: ['inline', 'fullscreen'] });
  await expect(buttons).toHaveText(['Refresh', 'Expand']);

  await press(view, 'Expand');
  await expect(view.getByRole('button', { name: 'Back to chat' })).toBeFocused();
  await press(view, 'Back to chat');
  await expect(buttons).toHaveText(['Refresh', 'Expand']);
  expect(host.requests.map(({ params }) => params)).toEqual([{ mode: 'fullscreen' }, { mode: 'inline' }]);

  host.declined.add('ui/request-display-mode');
  await press(view, 'Expand');
  await expect(view.getByRole('alert')).toHaveText('The host declined.');
  await expect(buttons).toHaveText(['Refresh', 'Expand']);
});

test('teardown saves what is waiting, within the limit, and never into read-only state', async ({
  host,
  client,
}) => {
  let view = await host.open(client, 'show_sales', {}, keeping({ maxBytes: 200 }));
  async function typeAndLeave(text: string) {
    await view.getByLabel('Name').fill(text);
    expect(await host.send('teardownResource', {})).toEqual({});
    return host.states.at(-1);
  }
  // The view's timers stand still, so nothing but the teardown can have sent this.
  await view.locator('main').evaluate(() => void Object.assign(window, { setTimeout: () => 0 }));
  const state = await typeAndLeave('Typed');
  expect(state).toMatchObject({ entered: { form: { name: 'Typed' } } });
  // Fewer characters than the limit, but more bytes.
  expect(await typeAndLeave('é'.repeat(100))).toBeNull();

  view = await host.open(client, 'show_sales', {}, { ...keeping({ readOnly: true }), state });
  await expect(view.getByLabel('Name')).toHaveValue('Typed');
  await typeAndLeave('Changed');
  expect(host.states).toEqual([state, null]);

  view = await host.open(
    client,
    'show_sales',
    {},
    { ...keeping({}), state: { entered: 1, current: 'x', input: [] } },
  );
  await expect(revenueIn(view)).toHaveText('600.0');
  expect(host.calls).toEqual([]);
});
