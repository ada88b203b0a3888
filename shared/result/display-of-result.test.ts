import { expect, test } from 'vitest';
import { resultOfSchema } from '../schema-form/result-of-schema.ts';
import type { Display } from './display.ts';
import { displayOfResult } from './display-of-result.ts';

const text = (words: string) => ({ type: 'text', text: words });
const ofText = (...texts: string[]) => displayOfResult({ content: texts.map(text) }, {});
const ofData = (data: unknown) => ofText(JSON.stringify(data));
const kinds = (parts: Display[]): unknown[] =>
  parts.map((part) => (part.kind === 'section' ? { [part.label]: kinds(part.parts) } : part.kind));
const sales = ['Tea', 'Jam', 'Oil'].map((name, at) => ({ name, sold: at + 1 }));

test.each([
  [{ temperature: 21.5, conditions: 'Cloudy' }, ['metrics', 'details']],
  [{ id: 7, year: 2030 }, ['details']],
  [sales, ['chart', 'table']],
  [sales.map(({ name, sold }) => ({ name, id: sold })), ['table']],
  [{ day: ['2030-01-01', '2030-01-02', '2030-01-03'], rain: [1, 0, 4] }, ['chart', 'table']],
  [
    {
      columns: ['a', 'b'],
      rows: [
        [1, 2],
        [3, 4],
      ],
    },
    ['table'],
  ],
  [
    [{ name: 'src', children: [{ name: 'a' }] }, { name: 'b' }],
    ['table', 'folds'],
  ],
  [
    { total: 3, top_sellers: sales, notes: '## Good\n\nAll **up**.' },
    ['metrics', { 'Top sellers': ['chart', 'table'] }, { Notes: ['markdown'] }],
  ],
  [{ result: ['a', 'b'] }, ['list']],
  [[1, { a: 1 }, [2]], ['folds']],
  [[{}, {}], ['folds']],
  [[], ['text']],
])('%j shows as %j', (data, expected) => {
  expect(kinds(ofData(data))).toEqual(expected);
});

test.each([
  ['The sum is 5.', ['text']],
  ['[FILE] a.txt\n[DIR] b', ['text']],
  ['#!/bin/sh\n## Build\nmake', ['text']],
  ['size: 4\nisFile: true\nmode: 644', ['details']],
  ['INFO: a\nINFO: b\nINFO: c', ['text']],
  ['# Notes\n\n- one\n- two', ['markdown']],
  ['Found 2:\n[{"a":"x"},{"a":"y"}]', ['text', 'table']],
  ['```json\n{"a":"x"}\n```', ['details']],
  ['{"a":"x"}\n{"a":"y"}', ['table']],
])('the text %j shows as %j', (words, expected) => {
  expect(kinds(ofText(words))).toEqual(expected);
});

test('a block for each record is one table', () => {
  expect(kinds(ofText('{"a":"x"}', '{"a":"y"}'))).toEqual(['table']);
});

test('a long id keeps its digits', () => {
  expect(ofText('{"id":9007199254740993}')).toEqual([
    { kind: 'details', pairs: [{ label: 'ID', value: '9007199254740993' }] },
  ]);
});

test('what is both content and structured data shows once, and other words stay', () => {
  const image = { type: 'image', data: 'AAAA', mimeType: 'image/png' };
  expect(displayOfResult({ content: [text('Hi')], structuredContent: { content: 'Hi' } }, {})).toEqual([
    { kind: 'text', text: 'Hi' },
  ]);
  expect(displayOfResult({ content: [image], structuredContent: { content: [image] } }, {})).toEqual([
    { kind: 'image', source: 'data:image/png;base64,AAAA' },
  ]);
  expect(
    kinds(displayOfResult({ content: [text('Saved.'), text('{"n":1}')], structuredContent: { n: 1 } }, {})),
  ).toEqual(['text', 'metrics']);
});

test('an output schema gives labels, and a result that strays from it still shows', () => {
  const props = resultOfSchema({
    type: 'object',
    properties: { t: { type: 'number', title: 'Temperature' } },
  });
  expect(displayOfResult({ structuredContent: { t: 4 } }, props)).toEqual([
    { kind: 'metrics', figures: [{ label: 'Temperature', value: 4 }] },
  ]);
  expect(kinds(displayOfResult({ content: [text('## Hi')], structuredContent: sales }, props))).toEqual([
    'text',
    'folds',
  ]);
});
