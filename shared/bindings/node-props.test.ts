import { expect, test } from 'vitest';
import type { NodeOf } from '../project/schema.ts';
import { resolveProps, showsSample } from './node-props.ts';

const metric: NodeOf<'Metric'> = {
  id: 'metric',
  type: 'Metric',
  props: { title: 'Orders in {{input.city}}', value: 12, name: 'orders' },
};

test('shows the typed-in value when the call passes none', () => {
  expect(resolveProps(metric, { input: { city: 'Oslo' } })).toMatchObject({
    title: 'Orders in Oslo',
    value: 12,
  });
});

test('an argument replaces the typed-in value, and the result replaces both, even with zero', () => {
  expect(resolveProps(metric, { input: { orders: 5 } }).value).toBe(5);
  expect(resolveProps(metric, { input: { orders: 5 }, data: { orders: 0 } }).value).toBe(0);
});

test('typed-in rows are data, while rows that are a binding are read', () => {
  const rows = [{ label: '{{data.rows}}' }];
  const scope = { data: { rows: [{ label: 'Q1' }] } };
  const shown = (value: typeof rows | string) =>
    resolveProps({ id: 'chart', type: 'Chart', props: { chart: 'bar', x: 'label', rows: value } }, scope)
      .rows;

  expect(shown(rows)).toBe(rows);
  expect(shown('{{data.rows}}')).toBe(scope.data.rows);
});

test('a sample is marked until data is passed for it', () => {
  const node = { id: 'm', type: 'Metric', props: { title: 'A', value: 1, name: 'a', sample: true } };
  expect([{}, { input: { b: 2 } }, { input: { a: 0 } }].map((scope) => showsSample(node, scope))).toEqual([
    true,
    true,
    false,
  ]);
});
