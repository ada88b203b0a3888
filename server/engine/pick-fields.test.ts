import { expect, test } from 'vitest';
import { withFields } from './pick-fields.ts';

test('picking fields that the result does not have says so', () => {
  const picking = (data: unknown[]) => withFields({ content: [], structuredContent: { data } }, ['nam']);
  expect(picking([{ name: 'Rex' }])).toEqual({
    structuredContent: {},
    content: [{ type: 'text', text: 'The result has none of the fields that this tool keeps: nam.' }],
  });
  expect(picking([]).content).toEqual([{ type: 'text', text: '{"data":[]}' }]);
});
