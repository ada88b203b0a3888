import { expect, test } from 'vitest';
import { plan } from './plan.ts';
import { FIRST_SUGGESTIONS, STARTERS } from './starters.ts';
import { suggest } from './suggest.ts';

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
