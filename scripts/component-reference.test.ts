import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import { componentReference } from './component-reference.ts';

test('docs/components.md is current; "npx tsx scripts/write-docs.ts" writes it', () => {
  expect(readFileSync('docs/components.md', 'utf8')).toBe(componentReference());
});

test('the reference has a section for every component', () => {
  const headings = componentReference().split('\n');
  expect(COMPONENT_TYPES.filter((type) => !headings.includes(`### ${type}`))).toEqual([]);
});
