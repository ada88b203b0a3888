import AxeBuilder from '@axe-core/playwright';
import { addTool } from '#server/engine/testing/engine-of.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { expect, previews, test } from './support/test.ts';

const toppings = {
  type: 'array',
  maxItems: 2,
  items: { anyOf: ['Figs', 'Nuts', 'Mint'].map((title) => ({ const: title[0], title })) },
};
const inputSchema = {
  type: 'object',
  properties: {
    email: { type: 'string', format: 'email', title: 'Email' },
    toppings: { ...toppings, title: 'Toppings' },
    gift: { type: 'object', properties: { wrap: { type: 'boolean', title: 'Wrap it' } }, required: ['wrap'] },
  },
  required: ['email', 'toppings', 'gift'],
};
const form = {
  id: 'form',
  type: 'Form',
  props: { tool: 'order', submitText: 'Order' },
  children: [{ id: 'note', type: 'Field', props: { name: 'note', label: 'Note', input: 'text' } }],
};
const project = applyEdits(emptyProject(), [
  {
    op: 'add',
    parent: 'views',
    value: {
      id: 'shop',
      kind: 'form',
      title: 'Shop',
      root: { id: 'page', type: 'Page', props: {}, children: [form] },
    },
  },
  addTool('order', { type: 'script', code: 'return {};' }, { inputSchema, elicit: true }),
]);

test('a call from either preview asks in a dialog, where accept, decline and cancel differ', async ({
  page,
  request,
}) => {
  const { id } = await (await request.post('/api/projects', { data: project })).json();
  await page.goto(`/p/${id}`);
  const { react, iframe } = previews(page);
  const dialog = page.getByRole('dialog', { name: 'order has a question' });
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();

  await react.getByRole('button', { name: 'Order' }).click();
  await press('Decline');
  await expect(react.getByRole('alert')).toContainText('declined');

  await react.getByRole('button', { name: 'Order' }).click();
  await dialog.getByLabel('Email').press('Escape');
  await expect(react.getByRole('alert')).toContainText('cancelled');

  await iframe.getByRole('button', { name: 'Order' }).click();
  await dialog.getByLabel('Email').fill('nope');
  await press('Accept');
  await expect(dialog).toContainText('Enter an email address');
  expect(
    (await new AxeBuilder({ page }).include('[role=dialog]').setLegacyMode().analyze()).violations,
  ).toEqual([]);

  await dialog.getByLabel('Email').fill('a@example.com');
  await dialog.getByLabel('Nuts').check();
  const first = page.waitForRequest('**/preview/answer');
  await press('Accept');
  expect((await first).postDataJSON().answer).toEqual({
    action: 'accept',
    content: { email: 'a@example.com', toppings: ['N'] },
  });

  await expect(dialog.getByRole('group', { name: 'Wrap it' })).toBeVisible();
  const second = page.waitForRequest('**/preview/answer');
  await press('No');
  expect((await second).postDataJSON().answer.content).toEqual({ gift_wrap: false });
  await expect(iframe).toContainText('Thank you');
  await expect(dialog).toBeHidden();
});
