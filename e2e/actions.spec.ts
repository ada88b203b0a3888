// Every action, against the official AppBridge.
import type { APIRequestContext } from '@playwright/test';
import { expect, test } from './support/test.ts';

let lastId = 0;
const node = (type: string, props: object, ...children: object[]) => ({
  id: `n${++lastId}`,
  type,
  props,
  ...(children.length > 0 && { children }),
});
const button = (label: string, ...actions: object[]) => node('Button', { label, actions });
const answer = (structuredContent: object, text = 'Fine.') => ({
  content: [{ type: 'text', text }],
  structuredContent,
});

async function htmlOf(request: APIRequestContext, ...children: object[]): Promise<string> {
  const view = { id: 'view', kind: 'dashboard', title: 'Actions', root: node('Page', {}, ...children) };
  return (await (await request.post('/api/preview/resource', { data: { view, tool: 'open' } })).json()).html;
}

test('a button asks first, shows that it is waiting, and passes its result on', async ({ request, host }) => {
  let finish = (_result: object) => {};
  const call = {
    type: 'callTool',
    tool: 'order',
    arguments: { n: '{{input.n}}', none: '{{input.none}}' },
    confirm: 'Sure?',
    into: 'state.order',
    show: 'inline',
  };
  const html = await htmlOf(
    request,
    button('Order', call, { type: 'sendMessage', text: 'Ordered {{state.order.ref}}' }),
  );
  const view = await host.mount(html, {
    input: { n: 2 },
    result: answer({}),
    callTool: () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
  });

  await view.getByRole('button', { name: 'Order' }).click();
  await view.getByRole('button', { name: 'Cancel' }).press('Enter');
  await expect(view.getByRole('button', { name: 'Order' })).toBeFocused();
  expect(host.calls).toEqual([]);

  await view.getByRole('button', { name: 'Order' }).click();
  await view.getByRole('button', { name: 'Confirm' }).click();
  await expect(view.getByRole('button', { name: 'Order' })).toHaveAttribute('aria-busy', 'true');
  await expect.poll(() => host.calls).toEqual([{ name: 'order', arguments: { n: 2 } }]);

  finish(answer({ ref: 'A-1' }, 'Placed.'));
  await expect(view.getByRole('status')).toHaveText('Placed.');
  expect(host.requests).toMatchObject([
    { method: 'ui/message', params: { content: [{ text: 'Ordered A-1' }] } },
  ]);
});

test('the other actions reach the host or the view, and a failure stops the rest', async ({
  request,
  host,
}) => {
  const second = node(
    'Tab',
    { label: 'Second' },
    node('Text', { text: 'Picked {{state.picked}} of {{data.total}}' }),
  );
  const html = await htmlOf(
    request,
    node('Tabs', {}, node('Tab', { label: 'First' }), second),
    button(
      'All',
      { type: 'setState', path: 'state.picked', value: 'a&b' },
      { type: 'goTo', target: second.id },
      { type: 'updateContext', text: 'Saw {{state.picked}}' },
      { type: 'openLink', url: 'https://example.com/?q={{state.picked}}' },
      { type: 'download', name: 'rows.csv', content: '{{data.rows}}' },
      { type: 'callTool', tool: 'ping', show: 'toast', message: 'Pinged' },
      { type: 'refresh' },
    ),
    button('Bad', { type: 'openLink', url: 'javascript:alert(1)' }, { type: 'sendMessage', text: 'Never' }),
  );
  const view = await host.mount(html, {
    input: {},
    result: answer({ total: 1, rows: [{ a: '=1' }] }),
    callTool: async () => answer({ total: 9 }),
  });

  await view.getByRole('button', { name: 'All' }).click();
  await expect(view.getByRole('status')).toHaveText('Pinged');
  await expect(view.getByRole('tabpanel')).toHaveText('Picked a&b of 9');
  await view.getByRole('button', { name: 'Bad' }).click();
  await expect(view.getByRole('alert')).toContainText('not an http or https address');

  expect(host.requests.map(({ params }) => params)).toMatchObject([
    { content: [{ text: 'Saw a&b' }] },
    { url: 'https://example.com/?q=a%26b' },
    { contents: [{ resource: { mimeType: 'text/csv', text: "\uFEFFa\r\n'=1\r\n" } }] },
  ]);
});

test('a host that cannot open links leaves the address to copy', async ({ request, host }) => {
  const html = await htmlOf(request, button('Open', { type: 'openLink', url: 'https://example.com/a' }));
  const view = await host.mount(html, { capabilities: { serverTools: {} } });
  await view.getByRole('button', { name: 'Open' }).click();
  await expect(view.getByLabel('did not open the link')).toHaveValue('https://example.com/a');
});

test('a resource view reads again at its interval, and keeps its data beside an error', async ({
  request,
  host,
}) => {
  const html = await htmlOf(
    request,
    node('Resource', { tool: 'queue', refreshSeconds: 1 }, node('Text', { text: '{{data.length}} waiting' })),
  );
  const callTool = async () =>
    host.calls.length < 3 ? answer({ length: host.calls.length }) : { ...answer({}, 'Down.'), isError: true };
  const view = await host.mount(html, { callTool });

  await expect(view.getByRole('alert')).toHaveText('Down.');
  await expect(view.getByText('2 waiting')).toBeVisible();
});
