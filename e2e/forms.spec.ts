// Forms in the HTML resource, under a host with only allow-scripts, against the real engine.

import type { FrameLocator } from '@playwright/test';
import { createAssets } from '#server/assets.ts';
import { addTool, engineOf } from '#server/engine/testing/engine-of.ts';
import { forms } from '#shared/catalog/forms.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { emptyProject } from '#shared/project/parse.ts';
import type { Condition, PropsOf, ViewNode } from '#shared/project/schema.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import {
  fieldNode,
  formNode,
  groupNode,
  rowsNode,
  stepNode,
  stepsNode,
  viewOf,
} from '#shared/testing/samples.ts';
import type { MountOptions, openReferenceHost } from './support/reference-host.ts';
import { seriousInView } from './support/show-project.ts';
import { expect, hostTest as test } from './support/test.ts';

type Host = Awaited<ReturnType<typeof openReferenceHost>>;

const records = (operation: string) => ({ type: 'collection', collection: 'notes', operation });
const form = (props: PropsOf<'Form'>, ...children: ViewNode[]) => ({
  ...formNode(...children),
  props: { tool: 'add', ...props },
});
const only = (node: ViewNode, path: string, value: Condition['value']): ViewNode => ({
  ...node,
  when: { path, op: 'equals', value },
});
const errorOf = (view: FrameLocator, path: string) =>
  view.locator(`[data-field="${path}"]`).getByRole('alert');

/** Shows a view over a collection that holds `stored`. */
async function show(
  host: Host,
  node: ViewNode,
  options: MountOptions & { tools?: Edit[]; stored?: object[] } = {},
) {
  const { tools = [], stored = [], ...mounting } = options;
  const view = viewOf(node);
  const project = applyEdits(emptyProject(), [
    { op: 'add', parent: 'views', value: view },
    addTool('show', records('list'), { view: view.id }),
    addTool('add', records('add')),
    addTool('update', records('update')),
    ...tools,
  ]);
  const { call } = engineOf(project);
  for (const record of stored) await call('add', record);

  const html = viewHtml(documentOf(project, view), createAssets().packs());
  return host.mount(html, {
    result: (await call('show')).result,
    callTool: async (sent) => (await call(sent.name, sent.arguments)).result,
    ...mounting,
  });
}

const EVERY_KIND = (forms.Field.presets ?? []).map(({ props }) => fieldNode(props.name ?? '', props));

test('every kind of input sends a value of its type', { tag: '@core' }, async ({ host }) => {
  const view = await show(host, form({}, ...EVERY_KIND));
  const typed = {
    Amount: '-74.01',
    Quantity: '3',
    Website: 'https://example.com/é',
    Phone: '+47 555 0100',
    Date: '2031-02-28',
    'Starts at': '2031-02-28T09:30',
  };
  for (const [label, text] of Object.entries(typed)) await view.getByLabel(label, { exact: true }).fill(text);
  await view.getByRole('switch').press('Space');
  await view.getByRole('radio', { name: 'High' }).check();
  await view.getByRole('checkbox', { name: 'Design' }).check();
  await view.getByRole('checkbox', { name: 'Product' }).check();
  await view.getByRole('slider').press('ArrowRight');
  await view.getByRole('radio', { name: '3 stars' }).click();
  await view.getByRole('radio', { name: '3 stars' }).press('ArrowRight');
  await view.getByRole('button', { name: 'Submit' }).click();

  await expect(view.getByRole('status')).toContainText('saved');
  expect(host.calls[0]?.arguments).toEqual({
    amount: -74.01,
    quantity: 3,
    website: typed.Website,
    phone: typed.Phone,
    date: typed.Date,
    starts_at: typed['Starts at'],
    i_agree: false,
    send_me_updates: true,
    priority: 'High',
    topics: ['Product', 'Design'],
    level: 51,
    rating: 4,
  });
  await expect(view.getByRole('slider')).toHaveValue('50');
});

test('a half-typed date is an error, and its message does not spoil the next click', async ({ host }) => {
  const view = await show(
    host,
    form({}, fieldNode('day', { input: 'date' }), fieldNode('ok', { input: 'checkbox' })),
  );
  await view.getByLabel('day').pressSequentially('12');
  await view.getByLabel('ok').click({ delay: 100 });
  await expect(errorOf(view, 'day')).toContainText('Enter a date');
  await expect(view.getByLabel('ok')).toBeChecked();
});

test('steps check one at a time, skip what is hidden, and start again after success', async ({ host }) => {
  const steps = stepsNode(
    stepNode('You', fieldNode('name', { required: true }), fieldNode('firm', { input: 'checkbox' })),
    only(stepNode('Company', fieldNode('vat', { required: true })), 'state.form.firm', true),
    stepNode('Finish', fieldNode('note', { required: true })),
  );
  const actions = [{ type: 'sendMessage' as const, text: 'Saved {{state.formResult.record.name}}' }];
  const view = await show(host, form({ actions, arguments: { via: 'web' } }, steps), {
    input: { note: 'Hi' },
  });
  await expect(view.getByRole('button', { name: 'Submit' })).toHaveCount(0);

  await view.getByRole('button', { name: 'Next' }).click();
  await expect(view.getByRole('alert')).toHaveCount(1);
  await expect(view.getByLabel('name')).toBeFocused();
  await view.getByLabel('firm').check();
  await view.getByLabel('name').fill('Ada');
  await view.getByLabel('name').press('Enter');
  await expect(view.getByRole('heading', { name: 'Company' })).toBeFocused();
  await view.getByLabel('vat').fill('NO-1');
  await view.getByRole('button', { name: 'Back' }).click();
  await view.getByLabel('firm').uncheck();
  await view.getByRole('button', { name: 'Next' }).click();
  await view.getByRole('button', { name: 'Submit' }).click();

  await expect(view.getByRole('status')).toContainText('saved');
  expect(host.calls[0]?.arguments).toEqual({ via: 'web', name: 'Ada', firm: false, note: 'Hi' });
  expect(JSON.stringify(host.requests)).toContain('Saved Ada');
  await expect(view.getByLabel('name')).toHaveValue('');
});

test('a failed submit goes to the tab with the first error', async ({ host }) => {
  const tab = (label: string, field: ViewNode): ViewNode => ({
    id: label,
    type: 'Tab',
    props: { label },
    children: [field],
  });
  const children = [tab('One', fieldNode('a')), tab('Two', fieldNode('code', { required: true }))];
  const view = await show(host, form({}, { id: 'tabs', type: 'Tabs', props: {}, children }));
  await view.getByRole('button', { name: 'Submit' }).click();
  await expect(view.getByLabel('code')).toBeFocused();
});

const NESTED = [
  groupNode('address', fieldNode('city', { required: true })),
  rowsNode(
    'lines',
    { min: 1, max: 3 },
    fieldNode('what', { required: true }),
    only(fieldNode('why', { required: true }), 'item.what', 'Other'),
  ),
];

test('rows are prefilled, added and removed, and an emptied group is dropped', async ({ host }) => {
  const input = { address: { city: 'Oslo' }, lines: [{ what: 'Tea' }, { what: 'Jam' }] };
  const view = await show(host, form({}, ...NESTED), { input });
  await expect(view.getByLabel('city')).toHaveValue('Oslo');
  await view.getByLabel('city').clear();
  await view.getByLabel('what').nth(1).fill('Figs');
  await view.getByRole('button', { name: 'Add row' }).click();
  await expect(view.getByLabel('what').nth(2)).toBeFocused();
  await expect(view.getByRole('button', { name: 'Add row' })).toHaveCount(0);
  await view.getByLabel('what').nth(2).fill('Other');
  await view.getByRole('button', { name: 'Remove lines 1' }).click();
  await view.getByRole('button', { name: 'Submit' }).click();

  await expect(errorOf(view, 'lines[1].why')).toHaveText('Fill in this field.');
  await view.getByLabel('why').fill('Gift');
  await view.getByLabel('why').press('Enter');
  await expect(view.getByRole('status')).toContainText('saved');
  expect(host.calls[0]?.arguments).toEqual({ lines: [{ what: 'Figs' }, { what: 'Other', why: 'Gift' }] });
  await expect(view.getByLabel('what')).toHaveValue('');
});

test("a tool's options follow their arguments, and say when there are none or it fails", async ({ host }) => {
  const examples = [
    { arguments: { country: 'NO' }, result: { cities: [{ id: 7, name: 'Oslo' }] } },
    { arguments: { country: 'XX' }, error: 'No such country.' },
    { result: { cities: [] }, delayMs: 500 },
  ];
  const city = fieldNode('city', {
    input: 'select',
    tool: 'cities',
    arguments: { country: '{{state.form.country}}' },
  });
  const view = await show(host, form({}, fieldNode('country'), city), {
    tools: [addTool('cities', { type: 'examples', examples })],
  });
  await expect(view.getByRole('status')).toHaveText('No options.');
  await view.getByLabel('country').fill('XX');
  await expect(errorOf(view, 'city')).toContainText('No such country.');
  await view.getByLabel('country').fill('NO');
  await view.getByLabel('city').selectOption('Oslo');
  await view.getByLabel('country').fill('SE');
  await expect(view.getByLabel('city')).toHaveValue('');

  await view.getByLabel('country').fill('NO');
  await view.getByLabel('city').selectOption('Oslo');
  await view.getByRole('button', { name: 'Submit' }).click();
  await expect(view.getByText('was saved')).toBeVisible();
  expect(host.calls.find(({ name }) => name === 'add')?.arguments).toEqual({ country: 'NO', city: 7 });
});

test('each entry edits its own record, empties with null, and follows a button', async ({ host }) => {
  const actions = [
    { type: 'callTool' as const, tool: 'update', arguments: { id: '{{item.id}}', title: 'Done' } },
  ];
  const children: ViewNode[] = [
    form(
      { tool: 'update', record: '{{item}}' },
      fieldNode('title', { required: true }),
      fieldNode('note', { default: 'x' }),
    ),
    { id: 'button', type: 'Button', props: { label: 'Finish', actions } },
  ];
  const stored = [{ title: 'Old' }, { title: 'New', note: 'Soon' }];
  const view = await show(
    host,
    { id: 'all', type: 'Repeat', props: { items: '{{data.records}}' }, children },
    { stored },
  );
  const [first, second] = [view.getByRole('listitem').first(), view.getByRole('listitem').last()];

  await second.getByLabel('title').fill('Not saved');
  await first.getByLabel('title').fill('Renamed');
  await first.getByLabel('note').clear();
  await first.getByRole('button', { name: 'Submit' }).click();
  await expect(first.getByRole('status')).toHaveText('Saved.');
  expect(host.calls[0]?.arguments).toEqual({ id: expect.any(String), title: 'Renamed', note: null });
  await expect(first.getByLabel('note')).toHaveValue('');

  await first.getByRole('button', { name: 'Finish' }).click();
  await expect(first.getByLabel('title')).toHaveValue('Done');
  await expect(second.getByLabel('title')).toHaveValue('Not saved');
});

for (const theme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in a ${theme} form with errors, and it fits 320 px`, async ({ host }) => {
    await host.page.setViewportSize({ width: 320, height: 800 });
    const fields = EVERY_KIND.map((node) => ({
      ...node,
      props: { ...node.props, required: true, help: 'Some help.' },
    }));
    const steps = stepsNode(
      stepNode('Start'),
      stepNode('Everything', ...fields, ...NESTED),
      stepNode('Review'),
    );
    const view = await show(host, form({}, steps), {
      context: { theme },
      input: { rating: 3, send_me_updates: true },
    });
    await view.getByRole('button', { name: 'Next' }).click();
    await view.getByRole('button', { name: 'Next' }).click();
    await expect(errorOf(view, 'i_agree')).toBeVisible();

    expect(await seriousInView(host.page)).toEqual([]);
    expect(await view.locator('html').evaluate((html) => html.scrollWidth)).toBeLessThanOrEqual(320);
  });
}
