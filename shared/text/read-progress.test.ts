import { expect, test } from 'vitest';
import { readProgress } from './read-progress.ts';

const NO_NUMBER = { toString: 1, valueOf: 1 };

test.each([
  [{ value: '30', max: 120 }, 0.25, '25%'],
  [{ value: NO_NUMBER }, 0, '–'],
  [{ value: 1, max: NO_NUMBER }, 0, '–'],
])('%j fills %d of the bar', (props, share, text) => {
  expect(readProgress(props, 'en')).toEqual({ share, text });
});
