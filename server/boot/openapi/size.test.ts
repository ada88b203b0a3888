import { expect, test } from 'vitest';
import { readOpenapi } from '../from-openapi.ts';
import { content, read } from './testing/describe-api.ts';

test('refuses YAML that would take too much memory to parse', () => {
  expect(() => readOpenapi(Buffer.from(`a: ${'['.repeat(400_000)}`))).toThrow('320 MB of memory');
});

test('stops reading operations once their references stand for too much, and says so', () => {
  const code = { enum: Array.from({ length: 1000 }, (_, at) => `code ${at}`) };
  const fields = Array.from({ length: 250 }, (_, at) => [`p${at}`, { $ref: '#/components/schemas/code' }]);
  const post = { requestBody: content({ properties: Object.fromEntries(fields) }) };
  const paths = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`/a${at}`, { post }]));
  const { tools, notes } = read({ paths, components: { schemas: { code } } });

  expect(tools.length).toBeGreaterThan(0);
  expect(tools.length).toBeLessThan(20);
  expect(notes.filter((note) => note.includes('limit of 64 MB'))).toHaveLength(1);
});
