import { expect, test } from 'vitest';
import { allNodes } from '../project/tree.ts';
import { templates } from '../templates/templates.ts';
import { plan } from './plan.ts';
import { asksForNewView, refine } from './refine/refine.ts';
import { FIRST_SUGGESTIONS, STARTERS } from './starters.ts';
import { suggest } from './suggest.ts';
import { SHOP_ROWS, stageOf } from './testing/cases.ts';

test('starts with one description of each kind', () => {
  const kinds = suggest('')
    .map((each) => plan(each))
    .map((planned) => planned.ok && planned.draft.kind);
  expect(kinds.slice(0, 3)).toEqual(['form', 'dashboard', 'chart']);
  expect(suggest('')).toEqual(FIRST_SUGGESTIONS);
});

test.each([
  ['form with city and', 'form with city, name (required)'],
  ['form with name', 'form with name, email (required)'],
  ['form\n- city', 'form\n- city\n- name (required)'],
  ['newsletter form', 'newsletter form with name, email (required)'],
  ['dashboard with orders 12', 'dashboard with orders 12, revenue $12.4k'],
  ['line chart of visits', 'line chart of visits: Jan 120, Feb 180, Mar 240'],
  ['bar chart: a 1, b 2', 'line chart: a 1, b 2'],
])('continues %j', (text, first) => {
  expect(suggest(text)[0]).toBe(first);
});

test('matches a word that is half typed', () => {
  expect(suggest('dashb').slice(0, 3)).toEqual(STARTERS.dashboard);
});

test('offers, all through typing, four other descriptions that plan with nothing unused', () => {
  const sentences = [...Object.values(STARTERS).flat(), 'form with name, make it blue', 'qwzx blorp'];
  const typed = sentences.flatMap((sentence) => [9, 24, 47, 200].map((length) => sentence.slice(0, length)));
  for (const text of typed) {
    const suggestions = suggest(text);
    expect(new Set(suggestions).size).toBe(4);
    expect(suggestions).not.toContain(text);
    for (const suggestion of suggestions)
      expect(plan(suggestion), suggestion).toMatchObject({ ok: true, unused: [] });
  }
});

test('names the columns of attached data, in descriptions that plan on it', () => {
  const { data } = stageOf({ rows: SHOP_ROWS });
  expect(suggest('', { data })).toEqual([
    'Bar chart of total sales by region',
    'Line chart of total sales by month',
    'Dashboard with total sales and a bar chart of profit by product',
    'Scatter plot of sales against profit',
  ]);
  expect(suggest('histogram of prof', { data })[0]).toBe('Histogram of profit');
});

test('offers refinements that fit the view, the selection and what is typed', () => {
  const { project, view } = stageOf({ start: 'contact form with name*, email and topic (Sales, Support)' });
  expect(suggest('', { project, view })).toEqual([
    'Make name optional',
    'Add a phone number',
    'Use two columns',
    'Give email the placeholder "you@example.com"',
  ]);
  expect(suggest('', { project, view, selected: 'field-3' })).toContain('Add Other to it');
  expect(suggest('remove to', { project, view })[0]).toBe('Remove topic');
  expect(suggest('line chart of visits', { project, view })[0]).toMatch(/^line chart of visits: /);
});

test('offers only refinements that are wholly understood, for any template and selection', () => {
  const stages = [
    ...templates.map(({ build }) => ({ project: build(), data: undefined })),
    stageOf({ start: 'dashboard', rows: SHOP_ROWS }),
  ];
  for (const { project, data } of stages) {
    for (const view of project.views) {
      for (const { id: selected } of allNodes(view.root)) {
        const context = { project, view, data, selected };
        const suggestions = suggest('', context);
        expect(suggestions.length, `${view.title} ${selected}`).toBeGreaterThan(0);
        for (const text of suggestions) {
          expect(refine(text, context), text).toMatchObject({ ok: true, unused: [] });
          expect(asksForNewView(text), text).toBe(false);
        }
      }
    }
  }
}, 30_000);
