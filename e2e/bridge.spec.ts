// The view's own bridge, against the official AppBridge.
import type { APIRequestContext } from '@playwright/test';
import { expect, test } from './support/test.ts';

const fields = [
  { name: 'name', type: 'text', label: 'Name', required: true },
  { name: 'topic', type: 'select', label: 'Topic', options: [{ value: 's', label: 'Sales' }] },
];

async function generate(request: APIRequestContext, kind: string, config: unknown): Promise<string> {
  const response = await request.post(`/api/generate-${kind}`, {
    data: { userId: 'test', [`${kind}Config`]: config },
  });
  return (await response.json()).resource.text;
}

const list = { title: 'Stock', widgets: [{ type: 'list', title: 'Items', data: { items: ['Tea'] } }] };

test('arguments that arrive late fill empty fields and leave typed ones alone', async ({ request, host }) => {
  const view = await host.mount(await generate(request, 'form', { title: 'Ask', fields }));
  await view.getByLabel('Name').fill('Typed');
  await host.send('sendToolInput', { arguments: { name: 'Passed', topic: 's' } });

  await expect(view.getByLabel('Topic')).toHaveValue('s');
  await expect(view.getByLabel('Name')).toHaveValue('Typed');
});

test("a tool's error shows in the form, and the values stay", async ({ request, host }) => {
  const callTool = async () => ({ isError: true, content: [{ type: 'text', text: 'The mailbox is full.' }] });
  const view = await host.mount(await generate(request, 'form', { title: 'Ask', fields }), { callTool });
  await view.getByLabel('Name').fill('Typed');
  await view.getByRole('button').click();

  await expect(view.getByRole('alert')).toHaveText('The mailbox is full.');
  await expect(view.getByLabel('Name')).toHaveValue('Typed');
  expect(host.requests).toEqual([]);
});

test('a double click submits once, and the model is told', async ({ request, host }) => {
  let answer = (_result: unknown) => {};
  const answered = new Promise((resolve) => {
    answer = resolve;
  });
  const view = await host.mount(await generate(request, 'form', { title: 'Ask', fields }), {
    callTool: () => answered,
  });
  await view.getByLabel('Name').fill('Once');
  await view.getByRole('button').dblclick();
  answer({ content: [] });

  await expect.poll(() => host.requests).toMatchObject([{ method: 'ui/update-model-context' }]);
  expect(host.calls).toEqual([{ name: 'submit_ask', arguments: { name: 'Once' } }]);
});

test('the frame grows and shrinks with its content', async ({ request, host }) => {
  const result = (count: number) => ({
    content: [],
    structuredContent: { items: Array(count).fill('Line') },
  });
  const height = async () => (await host.page.locator('iframe').boundingBox())?.height;
  await host.mount(await generate(request, 'dashboard', list), { input: {}, result: result(30) });
  await expect.poll(height).toBeGreaterThan(900);

  await host.send('sendToolResult', result(1));
  await expect.poll(height).toBeLessThan(200);
});

test("it follows the host's theme, variables and locale as they change", async ({ request, host }) => {
  const metric = { title: 'Stock', widgets: [{ type: 'metric', title: 'Units', data: { value: 1234.5 } }] };
  const view = await host.mount(await generate(request, 'dashboard', metric));
  await expect(view.getByText('1,234.5')).toHaveCSS('color', 'rgb(23, 26, 33)');

  await host.send('sendHostContextChange', { theme: 'dark', locale: 'de-DE' });
  await expect(view.getByText('1.234,5')).toHaveCSS('color', 'rgb(236, 238, 242)');
  await host.send('sendHostContextChange', {
    styles: { variables: { '--color-text-primary': 'light-dark(red, lime)' } },
  });
  await expect(view.getByText('1.234,5')).toHaveCSS('color', 'rgb(0, 255, 0)');
});

test('it says so when the opening call is cancelled or fails, and answers teardown', async ({
  request,
  host,
}) => {
  const view = await host.mount(await generate(request, 'dashboard', list), { input: {} });
  await host.send('sendToolCancelled', {});
  await expect(view.getByRole('alert')).toHaveText('The call was cancelled.');

  await host.send('sendToolResult', { isError: true, content: [{ type: 'text', text: 'No warehouse.' }] });
  await expect(view.getByRole('alert')).toHaveText('No warehouse.');
  expect(await host.send('teardownResource', {})).toEqual({});
});
