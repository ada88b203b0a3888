import { expect, test } from 'vitest';
import { readServerPage } from './server-page.ts';

test.each([
  ['text/html;profile=mcp-app', false, 'mcp-apps'],
  ['text/html; charset=utf-8', false, 'mcp-apps'],
  ['text/html+skybridge', false, 'openai'],
  ['text/html', true, 'mcp-ui'],
])('%s, embedded: %s, runs as %s', (mimeType, isEmbedded, standard) => {
  expect(readServerPage({ mimeType, text: '<p>' }, isEmbedded).standard).toBe(standard);
});

test('a blob is UTF-8', () => {
  expect(readServerPage({ mimeType: 'text/html', blob: 'Y2Fmw6k=' }, false).html).toBe('café');
});

test("ChatGPT's policy counts only for its own type", () => {
  const _meta = { 'openai/widgetCSP': { resource_domains: ['https://a.test'] } };
  const domains = (mimeType: string) =>
    readServerPage({ mimeType, text: '<p>', _meta }, false).csp.resourceDomains;
  expect([domains('text/html+skybridge'), domains('text/html')]).toEqual([['https://a.test'], []]);
});

test.each([
  [undefined, 'no content'],
  [{ mimeType: 'text/uri-list', text: 'https://a.test' }, 'Its type is "text/uri-list"'],
  [{ mimeType: 'text/html', text: ' ' }, 'empty'],
])('%j is refused', (resource, words) => expect(() => readServerPage(resource, false)).toThrow(words));

test('plain HTML that a tool names is shown, with the fault that a host would refuse it for', () => {
  const rules = (mimeType: string, isEmbedded: boolean) =>
    readServerPage({ mimeType, text: '<p>' }, isEmbedded).faults.map(({ rule }) => rule);
  expect(rules('text/html', false)).toEqual(['mime-type']);
  expect(rules('text/html', true)).toEqual([]);
  expect(rules('text/html;profile=mcp-app', false)).toEqual([]);
});
