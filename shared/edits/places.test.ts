import { expect, test } from 'vitest';
import { fieldNode, formNode, gridNode, viewOf } from '../testing/samples.ts';
import { fitsIn, moveTo, placeNear, stepEdit } from './places.ts';

const text = (id) => ({ id, type: 'Text', props: { text: id } });
const tab = (id, ...children) => ({ id, type: 'Tab', props: { label: id }, children });
const tabs = { id: 'tabs', type: 'Tabs', props: {}, children: [tab('one', text('x')), tab('two')] };
const grid = gridNode('grid', text('b'), text('c'));
const form = formNode(fieldNode('field'));
const { root } = viewOf(text('a'), grid, form, tabs);

test('a node fits only where all that it holds may be, and never in itself', () => {
  expect(fitsIn(root, 'grid', form)).toBe(true);
  expect(fitsIn(root, 'form', gridNode('other', formNode()))).toBe(false);
  expect(fitsIn(root, 'page', gridNode('other', fieldNode('loose')))).toBe(false);
  expect(fitsIn(root, 'grid', grid)).toBe(false);
});

test.each([
  ['grid', text('new'), true, { parent: 'grid', index: 2 }],
  ['grid', text('new'), false, { parent: 'page', index: 2 }],
  ['b', text('new'), true, { parent: 'grid', index: 1 }],
  ['field', formNode(), true, { parent: 'page', index: 3 }],
  ['x', tab('new'), true, { parent: 'tabs', index: 1 }],
  ['a', fieldNode('new'), true, undefined],
])('near %s, a new node goes to the nearest place that takes it', (selected, node, inside, place) => {
  expect(placeNear(root, selected, node, inside)).toEqual(place);
});

test('a move into the gap on either side of a node is no move', () => {
  expect([0, 1, 2].map((index) => moveTo(root, 'a', { parent: 'page', index })?.index)).toEqual([
    undefined,
    undefined,
    1,
  ]);
});

test.each([
  ['b', 'down', { parent: 'grid', index: 1 }],
  ['b', 'up', { parent: 'page', index: 1 }],
  ['c', 'down', { parent: 'page', index: 2 }],
  ['form', 'in', { parent: 'grid', index: 2 }],
  ['x', 'down', { parent: 'two', index: 0 }],
  ['x', 'out', { parent: 'page', index: 4 }],
])('%s steps %s', (id, direction, place) => {
  expect(stepEdit(root, id, direction)).toEqual({ op: 'move', id, ...place });
});

test.each([
  ['a', 'up'],
  ['a', 'out'],
  ['grid', 'in'],
  ['field', 'out'],
  ['page', 'down'],
])('%s cannot step %s', (id, direction) => {
  expect(stepEdit(root, id, direction)).toBeUndefined();
});
