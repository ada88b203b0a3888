import { expect, test } from 'vitest';
import { fitSize, stepSize } from './split-sizes.ts';

const plain = { min: 130, max: 500 };
const folding = { ...plain, folded: 38 };

test('a dragged pane stays within its limits, and keeps its minimum in a small window', () => {
  expect([-20, 200.4, 900].map((size) => fitSize(size, plain))).toEqual([130, 200, 500]);
  expect(fitSize(200, { min: 130, max: 90 })).toBe(130);
});

test('a pane that folds snaps to the nearer of folded and its minimum', () => {
  expect([0, 83, 84, 129].map((size) => fitSize(size, folding))).toEqual([38, 38, 130, 130]);
});

test('steps stop at the minimum, then fold, and one step unfolds', () => {
  expect(stepSize(140, -24, folding)).toBe(130);
  expect(stepSize(130, -24, folding)).toBe(38);
  expect(stepSize(38, 24, folding)).toBe(130);
  expect(stepSize(130, -24, plain)).toBe(130);
  expect(stepSize(490, 24, plain)).toBe(500);
});
