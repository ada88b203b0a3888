import { expect, test } from 'vitest';
import { hasDisplayModes, quirksInForce } from './quirks.ts';
import { PLAIN_HOST } from './workbench-store.ts';

test('a quirk counts only under a kind of host that can have it', () => {
  const emulated = { ...PLAIN_HOST, quirks: ['noLinks' as const, 'cancels' as const] };
  expect(quirksInForce(emulated, 'mcp-apps')).toEqual(['noLinks', 'cancels']);
  expect(quirksInForce(emulated, 'openai')).toEqual(['noLinks']);
});

test('classic and inline-only hosts have no display modes', () => {
  expect(hasDisplayModes(PLAIN_HOST, 'openai')).toBe(true);
  expect(hasDisplayModes(PLAIN_HOST, 'mcp-ui')).toBe(false);
  expect(hasDisplayModes({ ...PLAIN_HOST, quirks: ['inlineOnly'] }, 'mcp-apps')).toBe(false);
});
