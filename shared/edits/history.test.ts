import { expect, test } from 'vitest';
import { emptyProject } from '../project/parse.ts';
import type { Edit } from './edit.ts';
import { record, redo, startHistory, undo } from './history.ts';

const rename = (value: unknown): Edit[] => [{ op: 'set', id: 'project', path: 'name', value }];
const start = startHistory(emptyProject('Start'));

test('a burst of typing is one step, and a pause starts another', () => {
  const burst = record(record(start, rename('a'), 0), rename('ab'), 300);
  const later = record(burst, rename('abc'), 5000);

  expect(undo(later).present.name).toBe('ab');
  expect(undo(undo(later)).present).toBe(start.present);
});

test('redo returns to where undo left, until there is a new edit', () => {
  const edited = record(start, rename('a'), 0);

  expect(redo(undo(edited)).present).toBe(edited.present);
  expect(record(undo(edited), rename('b'), 1).future).toEqual([]);
});

test('typing straight after an undo does not swallow the step before', () => {
  const two = record(record(start, rename('a'), 0), rename('b'), 5000);
  expect(undo(record(undo(two), rename('c'), 5001)).present.name).toBe('a');
});
