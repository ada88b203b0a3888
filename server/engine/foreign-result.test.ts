import type { CallToolResult } from '@modelcontextprotocol/server';
import { expect, test } from 'vitest';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { resultText } from '#shared/tool-result.ts';
import { withinResultLimit } from './foreign-result.ts';

const LONG = 'x'.repeat(CALL_LIMITS.foreignResultCharacters);
const anything = () => true;
const saying = (text: string): CallToolResult => ({ content: [{ type: 'text', text }] });
const image = (data: string) => ({ type: 'image' as const, mimeType: 'image/png', data });
const listing = { content: [], structuredContent: { rows: Array(200_000).fill({ n: 1 }), total: 200_000 } };

test.each([
  ['a text under the limit', saying(LONG.slice(100))],
  [
    'a file that the data repeats',
    { content: [image(LONG + LONG)], structuredContent: { data: LONG + LONG } },
  ],
])('%s passes unchanged', (_, result) => {
  expect(withinResultLimit(result, anything)).toBe(result);
});

test.each([
  ['text', saying(LONG)],
  ['an error', { ...saying(LONG), isError: true }],
  ['data', listing],
  ['metadata', { ...saying('Done.'), _meta: { LONG } }],
])('too much of %s is cut to what a model can read, with a note', (_, result: CallToolResult) => {
  const cut = withinResultLimit(result, anything);
  expect(resultText(cut)).toContain('cut, since it is over the limit of 1,000,000 characters');
  expect(JSON.stringify(cut).length).toBeLessThan(CALL_LIMITS.resultCharacters);
  expect(cut.isError).toBe(result.isError);
});

test('cut data keeps its small fields, and has the note only where its schema allows one', () => {
  const isStrict = (data: unknown) => !JSON.stringify(data).includes('_note');
  expect(withinResultLimit(listing, anything).structuredContent).toHaveProperty('_note');
  expect(withinResultLimit(listing, isStrict).structuredContent).toEqual({
    rows: expect.arrayContaining([{ n: 1 }]),
    total: 200_000,
  });
});

test.each([
  ['1,000,000 characters', listing],
  ['32 MB', { content: [image('x'.repeat(LIMITS.upstreamMessageBytes))] }],
])('what cannot be cut to fit %s is refused, saying that the tool ran', (limit, result) => {
  const refused = withinResultLimit(result, () => false);
  expect(refused.isError).toBe(true);
  expect(resultText(refused)).toMatch(new RegExp(`^The tool ran, .* limit of ${limit}`));
});
