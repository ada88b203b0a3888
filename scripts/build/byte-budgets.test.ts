import { describe, expect, test } from 'vitest';
import { createAssets } from '#server/assets.ts';
import { STANDARDS, type Standard } from '#shared/resource/standards.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { documentOf } from '#shared/starters/view-tools.ts';

function htmlOf(config: unknown, standard?: Standard) {
  const project = projectFromDraft(draftFromConfig(config));
  return project.views
    .map((view) => viewHtml(documentOf(project, view), createAssets().packs(), standard))
    .join('');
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

describe.each(STANDARDS)('for %s', (standard) => {
  test.each([
    ['a three-field form', 54_000, form],
    ['a dashboard with a metric, a list and three charts', 107_000, dashboard],
  ])('%s is at most %i bytes', (name, budget, config) => {
    const bytes = Buffer.byteLength(htmlOf(config, standard));
    console.log(`${name}, for ${standard}: ${bytes} bytes`);
    expect(bytes).toBeLessThanOrEqual(budget);
  });
});

test('a form carries no chart code, and a dashboard no form code', () => {
  const packs = createAssets().packs();
  const carries = (config: unknown, pack: string) =>
    htmlOf(config).includes(String(packs[pack]?.js.slice(-200)));

  expect([carries(form, 'Field'), carries(form, 'Chart')]).toEqual([true, false]);
  expect([carries(dashboard, 'Field'), carries(dashboard, 'Chart')]).toEqual([false, true]);
});

describe('all the packs together', () => {
  const packs = Object.values(createAssets().packs());
  const [js, css] = [packs.map((pack) => pack.js).join('\n'), packs.map((pack) => pack.css).join('\n')];

  test('leave most of the 1 MiB that a host may allow for the view itself', () => {
    expect(Buffer.byteLength(js + css)).toBeLessThan(2 ** 20 / 4);
  });

  test.each([
    ['evaluate text', /\beval\b|\bFunction\(/],
    ['load anything', /\b(fetch|import|importScripts)\(|XMLHttpRequest|WebSocket|new Worker/],
    ['touch storage', /localStorage|sessionStorage|indexedDB|document\.cookie/],
    ['open a dialog or a window', /(?<![.\w])(alert|confirm|prompt)\(|window\.(alert|confirm|prompt|open)\b/],
    ['need the clipboard', /clipboard|execCommand/i],
  ])('never %s, which a sandbox forbids', (_, pattern) => {
    expect(js.match(pattern)?.[0]).toBeUndefined();
  });

  test.each([
    ['no font or other file', /@font-face|@import|url\((?!["']?(data:image|#))/],
    ['no height that follows the frame', /\d[dsl]?vh\b|(html|body|main|\.mv)\{[^}]*height:100%/],
  ])('have styles with %s', (_, pattern) => {
    expect(css.match(pattern)?.[0]).toBeUndefined();
  });
});
