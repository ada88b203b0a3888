import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { allNodes } from '../project/tree.ts';
import { issuesOf } from '../testing/samples.ts';
import { projectFromDraft } from './add-view.ts';
import { draftFromConfig } from './config.ts';

const field = { name: 'city', type: 'text', label: 'City' };
const data = { labels: ['Q1', 'Q2'], values: [1, 2] };
const form = (...fields: object[]) => ({ formConfig: { title: 'Form', fields } });
const dashboard = (...widgets: object[]) => ({ dashboardConfig: { title: 'Dashboard', widgets } });
const chart = (config: object) => ({ chartConfig: { title: 'Chart', type: 'bar', data, ...config } });

/** The props of each node without children, once the draft is part of a valid project. */
const leaves = (body: unknown) =>
  projectFromDraft(draftFromConfig(body))
    .views.flatMap(({ root }) => allNodes(root))
    .flatMap(({ children, props }) => (children ? [] : [props]));

test('a form keeps its fields in order, and ignores nulls and unknown keys', () => {
  const body = form(
    { ...field, placeholder: 'Oslo', required: true, options: [], colour: 'red' },
    {
      name: 'size',
      type: 'select',
      label: 2024,
      placeholder: null,
      options: ['S', 8, { value: 0, label: 'Any' }],
    },
  );
  expect(leaves({ ...body, userId: 'team' })).toStrictEqual([
    { name: 'city', label: 'City', input: 'text', placeholder: 'Oslo', required: true },
    { name: 'size', label: '2024', input: 'select', options: ['S', '8', { value: 0, label: 'Any' }] },
  ]);
});

test.each([
  ['Send', 'Send'],
  [' ', 'Submit'],
  [null, 'Submit'],
])('the submit text %j shows as %s', (submitText, shown) => {
  const { root } = draftFromConfig({ formConfig: { ...form(field).formConfig, submitText } });
  expect(root.children?.[0]?.props).toEqual({ submitText: shown });
});

test('a dashboard names each widget after its title', () => {
  const body = dashboard(
    { type: 'metric', title: 'Sales', data: { value: '$12.5k', label: 'This week' } },
    { type: 'metric', title: 'Sales', data: { value: 0 } },
    { type: 'list', title: 'To do', data: { items: ['Call', 2, { label: 'Open', value: 3, id: 1 }] } },
    { type: 'chart', title: 'Trend', data },
    { type: 'chart', title: 'Share', data: { ...data, chartType: 'pie' } },
  );
  expect(leaves(body)).toMatchObject([
    { name: 'sales', value: '$12.5k', label: 'This week' },
    { name: 'sales_2', value: 0 },
    { name: 'to_do', items: ['Call', 2, { label: 'Open', value: 3 }] },
    { name: 'trend', chart: 'bar' },
    { name: 'share', chart: 'pie' },
  ]);
});

test('a chart takes numeric labels, numbers written as text, and null for a gap', () => {
  const rows = [
    { label: '2023', value: -1.5 },
    { label: '2024', value: null },
  ];
  expect(leaves(chart({ data: { labels: [2023, 2024], values: ['-1.5', null] } }))).toMatchObject([{ rows }]);
});

test('only bars lie on their side', () => {
  expect(leaves(chart({ horizontal: true }))[0]).toHaveProperty('horizontal', true);
  expect(leaves(chart({ horizontal: true, type: 'pie' }))[0]).not.toHaveProperty('horizontal');
});

test('the largest form that it accepts fits in a project', () => {
  const fields = Array.from({ length: LIMITS.nodesPerView - 1 }, (_, index) => ({
    ...field,
    name: `f${index}`,
  }));
  expect(leaves(form(...fields.slice(1)))).toHaveLength(LIMITS.nodesPerView - 2);
  expect(() => draftFromConfig(form(...fields))).toThrow('formConfig.fields');
});

test.each<[string, string, unknown]>([
  ['', 'one of formConfig', null],
  ['', 'only one of', { ...form(field), ...chart({}) }],
  ['formConfig.fields', 'at least one field', form()],
  ['formConfig.fields[1].name', 'Another field is named "city"', form(field, field)],
  ['formConfig.fields[0].name', 'letters, digits', form({ ...field, name: 'first name' })],
  ['formConfig.fields[0].name', 'reserved', form({ ...field, name: '__proto__' })],
  ['formConfig.fields[0].type', '"textarea"', form({ ...field, type: 'colour' })],
  ['formConfig.fields[0].label', 'Required', form({ ...field, label: undefined })],
  ['formConfig.fields[0].label', 'Enter a label', form({ ...field, label: ' ' })],
  ['formConfig.fields[0].options', 'at least one option', form({ ...field, type: 'select' })],
  [
    'formConfig.fields[0].options[1]',
    'already',
    form({ ...field, type: 'select', options: ['1', { value: 1 }] }),
  ],
  ['formConfig.fields[0].options[0].value', 'Required', form({ ...field, options: [{ label: 'A' }] })],
  ['dashboardConfig.widgets', 'at least one widget', dashboard()],
  ['dashboardConfig.widgets[0].type', 'metric', dashboard({ type: 'map' })],
  ['dashboardConfig.widgets[0].data.items', 'Required', dashboard({ type: 'list', title: 'A', data: {} })],
  [
    'dashboardConfig.widgets[0].data.values',
    '1 value for 2 labels',
    dashboard({ type: 'chart', title: 'A', data: { ...data, values: [1] } }),
  ],
  ['chartConfig.title', 'Enter a title', chart({ title: ' ' })],
  ['chartConfig.type', '"pie"', chart({ type: 'radar' })],
  ['chartConfig.data.labels', 'at least one label', chart({ data: { labels: [], values: [] } })],
  ['chartConfig.data.values', '3 values for 2 labels', chart({ data: { ...data, values: [1, 2, 3] } })],
  ['chartConfig.data.values[1]', 'Expected a number', chart({ data: { ...data, values: [1, '1,5'] } })],
])('refuses at %j: %s', (path, message, body) => {
  expect(issuesOf(() => draftFromConfig(body))).toEqual([
    { path, message: expect.stringContaining(message) },
  ]);
});
