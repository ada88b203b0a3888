// One suite for the three bridges. The engine serves each view, under its standard, to the official client.
import { addTool } from '#server/engine/testing/engine-of.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { fieldNode, formNode, viewOf } from '#shared/testing/samples.ts';
import { ALL_CAPABILITIES, type ToolCall } from '../support/reference-host.ts';
import { clientFor, drawn, expect, follow, goTo, press, revenueIn, test } from './chat.ts';
import { AWKWARD } from './desk.ts';

const GUIDE = 'https://example.com/guide';
const INTENT = 'reorder: {"count":2}';
const words = (text: string) => ({ content: [{ type: 'text', text }] });

/** What each host must receive for a message, an intent, a note to the model, a link and a download. */
const RECEIVED = {
  'app-bridge': [
    ['ui/message', { role: 'user', ...words('Tell me more.') }],
    ['ui/message', { role: 'user', ...words(INTENT) }],
    ['ui/update-model-context', words('Saw the desk.')],
    ['ui/open-link', { url: GUIDE }],
    [
      'ui/download-file',
      {
        contents: [
          { type: 'resource', resource: { uri: 'file:///note.txt', mimeType: 'text/plain', text: 'Kept.' } },
        ],
      },
    ],
  ],
  'openai-fake': [
    ['sendFollowUpMessage', { prompt: 'Tell me more.' }],
    ['sendFollowUpMessage', { prompt: INTENT }],
    ['openExternal', { href: GUIDE }],
  ],
  classic: [
    ['prompt', { prompt: 'Tell me more.' }],
    ['intent', { intent: 'reorder', params: { count: 2 } }],
    ['notify', { message: 'Saw the desk.' }],
    ['link', { url: GUIDE }],
  ],
} as const;

for (const hostName of ['app-bridge', 'openai-fake', 'classic'] as const) {
  test.describe(`in the ${hostName} host`, () => {
    test.use({ hostName });

    test("a view shows its call's data, and its calls get their own answers", async ({ host, client }) => {
      const held: (() => void)[] = [];
      let holds = false;
      async function callTool(call: ToolCall) {
        if (holds) await new Promise<void>((release) => held.push(release));
        return client.callTool(call);
      }
      const view = await host.open(client, 'show_sales', { region: 'North', topic: 'Support' }, { callTool });
      await expect(revenueIn(view)).toHaveText('300.0');
      await expect(view.getByLabel('Topic')).toHaveValue('Support');

      await test.step('in a frame with no forms and no storage, Enter submits, and the model is told', async () => {
        await expect(host.page.locator('iframe')).toHaveAttribute('sandbox', 'allow-scripts');
        await expect(view.locator('main').evaluate(() => localStorage.length)).rejects.toThrow(/sandboxed/);
        await view.getByLabel(AWKWARD).fill('k');
        await view.getByLabel(AWKWARD).press('Enter');
        await expect(view.getByText('Your response was saved')).toBeVisible();
        expect((await client.callTool({ name: 'list_sales' })).structuredContent).toMatchObject({
          records: [{ topic: 'Support', api_key: 'k' }],
        });
        await expect.poll(() => JSON.stringify([host.requests, host.states])).toContain('The user submitted');
      });

      await test.step('two calls in flight are answered out of order, and a double click sends once', async () => {
        holds = true;
        await goTo(view, 'Stock');
        await press(view, 'Lamp', 2);
        await press(view, 'Desk');
        await expect.poll(() => host.calls.at(-1)?.arguments).toEqual({ item: 'Desk' });
        expect(held).toHaveLength(2);

        const [lamp, desk] = ['Lamp', 'Desk'].map((name) =>
          view.locator('.mv-action', { hasText: name }).first(),
        );
        held[1]();
        await expect(view.getByRole('tabpanel').getByRole('status')).toHaveText('{"desks":8}');
        await expect(lamp.getByRole('button')).toHaveAttribute('aria-busy', 'true');
        held[0]();
        await expect(lamp.getByRole('status')).toHaveText('{"lamps":3}');
        await expect(desk.getByRole('status')).toHaveText('{"desks":8}');
      });

      await test.step("a tool's error shows, and so does the host's, with the values kept", async () => {
        holds = false;
        await press(view, 'Sofa');
        await expect(view.getByRole('alert')).toHaveText('No sofas are sold.');

        await client.close();
        await goTo(view, 'Order');
        await view.getByLabel('Name').fill('Typed');
        await press(view, 'Submit');
        await expect(view.getByRole('alert')).toContainText('Not connected');
        await expect(view.getByLabel('Name')).toHaveValue('Typed');
      });
    });

    test('messages, intents, notes, links and files reach the host, or else the user', async ({
      host,
      client,
    }) => {
      const view = await host.open(client, 'show_sales');
      await goTo(view, 'Chat');
      for (const name of ['Message', 'Intent', 'Context']) await press(view, name);
      await follow(view, 'Guide');
      await press(view, 'Download');
      await expect.poll(() => host.requests.map(Object.values)).toEqual(RECEIVED[hostName]);
      if (hostName === 'openai-fake')
        expect(host.states.at(-1)).toMatchObject({ modelContent: 'Saw the desk.' });

      for (const [method] of RECEIVED[hostName]) host.declined.add(method);
      await press(view, 'Download');
      await expect(view.getByLabel('did not save note.txt')).toHaveValue('Kept.');
      await expect(view.getByLabel('did not save note.txt')).toBeFocused();
      await follow(view, 'Guide');
      await expect(view.getByLabel('did not open the link')).toHaveValue(GUIDE);
      await press(view, 'Intent');
      await expect(view.getByLabel('did not send the message')).toHaveValue(INTENT);
    });

    test('the frame follows the content, and the view follows the theme and locale', async ({
      host,
      client,
    }) => {
      const view = await host.open(client, 'show_sales');
      const frame = async () => (await host.page.locator('iframe').boundingBox())?.height;
      await goTo(view, 'Long');
      await expect.poll(frame).toBeGreaterThan(900);
      await goTo(view, 'Empty');
      await expect.poll(frame).toBeLessThan(400);

      await drawn(view);
      const reports = [...host.heights];
      await drawn(view);
      expect(host.heights).toEqual(reports);
      expect(await frame()).toBe(Math.ceil(Number((await view.locator('.mv').boundingBox())?.height)));

      await expect(revenueIn(view)).toHaveCSS('color', 'rgb(23, 26, 33)');
      await host.changeContext({ theme: 'dark', locale: 'de-DE' });
      await expect(revenueIn(view)).toHaveCSS('color', 'rgb(236, 238, 242)');
      await expect(view.locator('html')).toHaveCSS('color-scheme', 'dark');
      await expect(revenueIn(view)).toHaveText('600,0');
    });

    test('what the user did outlasts a repeat of the call, and a remount if the host keeps state', async ({
      host,
      client,
    }) => {
      const options = { capabilities: { ...ALL_CAPABILITIES, viewState: {} } };
      const callWith = async (input: Record<string, unknown>) => ({
        input,
        result: await client.callTool({ name: 'show_sales', arguments: input }),
      });
      let view = await host.open(client, 'show_sales', { region: 'North' }, options);
      await view.getByLabel('Name').fill('Typed');
      await view.getByLabel(AWKWARD).fill('hunter2');
      await view.getByLabel('PIN').and(view.locator('[type=password]')).fill('hunter2');
      await view.getByRole('combobox', { name: 'Region' }).selectOption('South');
      await expect(revenueIn(view)).toHaveText('250.0');

      await host.deliver(await callWith({ region: 'North' }));
      await host.changeContext({ locale: 'de-DE' });
      await expect(revenueIn(view)).toHaveText('250,0');
      await expect(view.getByRole('combobox', { name: 'Region' })).toHaveValue('South');

      if (hostName !== 'classic') {
        await goTo(view, 'Chat');
        await expect.poll(() => JSON.stringify(host.states.at(-1))).toContain('"tab-3"');
        expect(JSON.stringify(host.states)).not.toContain('hunter2');

        view = await host.open(
          client,
          'show_sales',
          { region: 'North' },
          { ...options, state: host.states.at(-1) },
        );
        await expect(revenueIn(view)).toHaveText('250.0');
        await expect(view.getByRole('tab', { selected: true })).toHaveText('Chat');
        await goTo(view, 'Order');
      }

      // A new call updates the view in place. It fills empty fields, and leaves typed ones alone.
      await host.deliver(await callWith({ name: 'Passed', topic: 'Sales' }));
      await expect(revenueIn(view)).toHaveText(/^600/);
      await expect(view.getByLabel('Topic')).toHaveValue('Sales');
      await expect(view.getByLabel('Name')).toHaveValue('Typed');
    });

    test("a view of a tool's result shows that result alone, and never calls by itself", async ({ host }) => {
      const form = { ...formNode(fieldNode('item')), props: { tool: 'order', showsResult: true } };
      const examples = [
        { result: { ordered: '{{input.item}}' } },
        { arguments: { item: 'x' }, error: 'No x.' },
      ];
      const project = applyEdits(emptyProject('Orders'), [
        { op: 'add', parent: 'views', value: viewOf(form, { id: 'result', type: 'Result', props: {} }) },
        addTool('order', { type: 'examples', examples }, { view: 'view' }),
      ]);
      const client = await clientFor(hostName, project);
      // State that asks for other arguments is no reason to run a tool that may write.
      const saved = { input: { item: 'Chair' } };
      const state = hostName === 'openai-fake' ? { privateContent: saved } : saved;
      const capabilities = { ...ALL_CAPABILITIES, viewState: {} };
      const view = await host.open(client, 'order', { item: 'Lamp' }, { state, capabilities });
      const result = view.getByRole('region', { name: 'Result' });
      await expect(result).toHaveText(/^ResultRaw JSONOrderedLamp$/);

      for (const [item, shown] of [
        ['Desk', /^ResultRaw JSONOrderedDesk$/],
        ['x', /No x\.$/],
      ] as const) {
        await view.getByLabel('item').fill(item);
        await press(view, 'Submit');
        await expect(result).toHaveText(shown);
      }
      expect(host.calls.map((call) => call.arguments)).toEqual([{ item: 'Desk' }, { item: 'x' }]);
    });
  });
}
