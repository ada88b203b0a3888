import { expect, test } from 'vitest';
import { fieldNode, formNode, gridNode, viewOf } from '../testing/samples.ts';
import { allNodes, nodesOfType, trailTo } from './tree.ts';

const { root } = viewOf(formNode(gridNode('grid', fieldNode('a')), fieldNode('b')));

test('lists nodes in reading order', () => {
  expect(allNodes(root).map(({ id }) => id)).toEqual(['page', 'form', 'grid', 'a', 'b']);
  expect(nodesOfType(root, 'Field').map(({ id }) => id)).toEqual(['a', 'b']);
});

test('a trail runs from the root to the node', () => {
  expect(trailTo(root, 'b')?.map(({ id }) => id)).toEqual(['page', 'form', 'b']);
  expect(trailTo(root, 'gone')).toBeUndefined();
});
