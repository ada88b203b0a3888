import { expect, test } from 'vitest';
import { createAssets } from '../assets.ts';
import { createImporter } from './importer.ts';

const { importWorker } = createAssets();
const { signal } = new AbortController();
const job = (text: string) => ({
  source: { bytes: Buffer.from(text) },
  from: 'https://shop.test/v1/api.yaml',
});

test('reads a description on its thread, and goes on after one that is refused', async () => {
  const { description } = createImporter(importWorker);
  const refused = description(job('<html>'), signal);
  const found = description(job('openapi: 3.0.0\npaths: {/a: {get: {operationId: list}}}'), signal);

  await expect(refused).rejects.toThrow('This is a web page');
  expect(await found).toMatchObject({ connection: { url: 'https://shop.test' }, tools: [{ name: 'list' }] });
});

test('stops a thread that takes too long', async () => {
  const { description } = createImporter(new URL('data:text/javascript,for(;;);'), 0.05);
  await expect(description(job('a'), signal)).rejects.toThrow('more than the limit of 0.05 seconds');
});
