import { expect, test } from 'vitest';
import { createAssets } from '#server/assets.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { documentOf } from '#shared/starters/view-tools.ts';

function htmlOf(config: unknown) {
  const project = projectFromDraft(draftFromConfig(config));
  return project.views.map((view) => viewHtml(documentOf(project, view), createAssets().packs())).join('');
}

const form = {
  formConfig: {
    title: 'Contact us',
    fields: [
      { name: 'name', type: 'text', label: 'Name', required: true },
      { name: 'email', type: 'email', label: 'Email', required: true },
      { name: 'topic', type: 'select', label: 'Topic', options: ['Sales', 'Support'] },
    ],
  },
};

const months = { labels: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'], values: [120, 180, 240, 210, 260, 320] };
const dashboard = {
  dashboardConfig: {
    title: 'Sales',
    widgets: [
      { type: 'metric', title: 'Revenue', data: { value: 48200, label: 'This month' } },
      { type: 'list', title: 'Top products', data: { items: ['Tea', 'Coffee', 'Cocoa'] } },
      ...['bar', 'line', 'pie'].map((chartType) => ({
        type: 'chart',
        title: chartType,
        data: { ...months, chartType },
      })),
    ],
  },
};

test.each([
  ['a three-field form', 54_000, form],
  ['a dashboard with a metric, a list and three charts', 107_000, dashboard],
])('%s is at most %i bytes', (name, budget, config) => {
  const bytes = Buffer.byteLength(htmlOf(config));
  console.log(`${name}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(budget);
});

test('a form carries no chart code, and a dashboard no form code', () => {
  const packs = createAssets().packs();
  const carries = (config: unknown, pack: string) =>
    htmlOf(config).includes(String(packs[pack]?.js.slice(-200)));

  expect([carries(form, 'Field'), carries(form, 'Chart')]).toEqual([true, false]);
  expect([carries(dashboard, 'Field'), carries(dashboard, 'Chart')]).toEqual([false, true]);
});
