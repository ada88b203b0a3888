import { expect, test } from 'vitest';
import { unmatchedBinding } from './unmatched-binding.ts';

const scope = { input: { a: 1 }, data: { records: [], total: 0 } };

test('a binding that misses the data is named, with what is there', () => {
  expect(unmatchedBinding('{{data.total}} {{data.rows}}', scope)).toBe(
    'Nothing matches data.rows. In data: records, total.',
  );
});

test.each(['{{data.total}}', '{{data.records[0].name}}', '{{input.b}}', '{{item.name}}'])(
  '%s has a value, or may get one',
  (text) => expect(unmatchedBinding(text, scope)).toBeUndefined(),
);
