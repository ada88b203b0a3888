// Hosts that lack things, and what is particular to one host.
import { expect, follow, goTo, press, revenueIn, test } from './chat.ts';

const METHODS = ['callTool', 'sendFollowUpMessage', 'openExternal', 'setWidgetState', 'requestDisplayMode'];

for (const hostName of ['app-bridge', 'openai-fake'] as const) {
  test.describe(`the ${hostName} host`, () => {
    test.use({ hostName });

    test('with no capabilities leaves the user something to copy for each', async ({ host, client }) => {
      const view = await host.open(client, 'show_sales', {}, { capabilities: {}, lacking: METHODS });
      await expect(view.locator('.mv-header').getByRole('button')).toHaveText(['Refresh']);
      await view.getByLabel('Name').fill('Typed');
      await press(view, 'Submit');
      await expect(view.getByRole('alert')).toHaveText('This host does not let views call tools.');
      await expect(view.getByLabel('Paste this into the chat')).toHaveValue(
        'Call submit_sales with {"name":"Typed"}',
      );

      await goTo(view, 'Chat');
      await press(view, 'Context');
      await press(view, 'Message');
      await expect(view.getByLabel('did not send the message')).toHaveValue('Tell me more.');
      await press(view, 'Download');
      await expect(view.getByLabel('did not save note.txt')).toHaveValue('Kept.');
      await follow(view, 'Guide');
      await expect(view.getByLabel('did not open the link')).toHaveValue('https://example.com/guide');
      await expect(view.getByRole('alert')).toHaveCount(0);

      // A filter that could not be applied must not stand over unfiltered figures.
      await view.getByRole('combobox', { name: 'Region' }).selectOption('South');
      await expect(view.getByRole('alert')).toHaveText('This host does not let views call tools.');
      await expect(view.getByRole('combobox', { name: 'Region' })).toHaveValue('');
      expect([host.calls, host.requests, host.states]).toEqual([[], [], []]);
    });
  });
}

test.describe('the window.openai fake', () => {
  test.use({ hostName: 'openai-fake' });

  test('gives its values late, an error through _meta, a safe area and display modes', async ({
    host,
    client,
  }) => {
    const view = await host.open(client, 'show_sales', {}, { input: undefined, result: undefined });
    await host.deliver({
      result: await client.callTool({ name: 'show_sales', arguments: { region: 7.5, name: {} } }),
    });
    await expect(view.getByRole('alert')).toContainText('name');
    await host.deliver({ result: await client.callTool({ name: 'show_sales' }) });
    await expect(revenueIn(view)).toHaveText('600.0');

    await host.changeContext({ safeArea: { insets: { top: 20, right: 0, bottom: 0, left: 0 } } });
    await expect(view.locator('main')).toHaveCSS('padding-top', '20px');
    await press(view, 'Pin');
    await press(view, 'Back to chat');
    host.declined.add('requestDisplayMode');
    await press(view, 'Expand');
    await expect(view.getByRole('alert')).toHaveText('The host declined.');
    expect(host.requests.map(({ params }) => params.mode)).toEqual(['pip', 'inline', 'fullscreen']);
  });
});

test.describe('a classic host', () => {
  test.use({ hostName: 'classic' });

  test('that acknowledges nothing is given up on', async ({ host, client }) => {
    await host.page.clock.install();
    const view = await host.open(client, 'show_sales', {}, { lacking: ['onUIAction'] });
    await press(view, 'Submit');
    await host.page.clock.fastForward(5000);
    await expect(view.getByRole('alert')).toHaveText('The host did not answer.');

    await goTo(view, 'Chat');
    await press(view, 'Message');
    await host.page.clock.fastForward(5000);
    await expect(view.getByLabel('did not send the message')).toHaveValue('Tell me more.');
  });
});

test.describe('AppRenderer of @mcp-ui/client 7', () => {
  test.use({ hostName: 'app-renderer' });

  test('shows a view behind its sandbox proxy, and takes its calls, links, messages and height', async ({
    host,
    client,
  }) => {
    const view = await host.open(client, 'show_sales', { topic: 'Sales' }, { context: { theme: 'dark' } });
    await expect(revenueIn(view)).toHaveText('600.0');
    await expect(revenueIn(view)).toHaveCSS('color', 'rgb(236, 238, 242)');
    await view.getByRole('combobox', { name: 'Region' }).selectOption('South');
    await expect(revenueIn(view)).toHaveText('250.0');
    await press(view, 'Submit');
    await expect(view.getByText('Your response was saved')).toBeVisible();
    expect(host.calls.at(-1)).toEqual({ name: 'submit_sales', arguments: { topic: 'Sales' } });

    await goTo(view, 'Chat');
    await follow(view, 'Guide');
    await press(view, 'Message');
    await expect
      .poll(() => host.requests.map(({ method }) => method))
      .toEqual(['ui/open-link', 'ui/message']);
    await goTo(view, 'Long');
    await expect.poll(() => host.heights.at(-1)).toBeGreaterThan(900);

    // It declares neither messages nor tools, so a server's failure must not pass for a lack of them.
    await client.close();
    await press(view, 'Refresh');
    await expect(view.getByRole('alert')).toContainText('Not connected');
  });
});
