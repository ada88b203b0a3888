import { existsSync, readdirSync } from 'node:fs';
import { getTransformedRoutes } from '@vercel/routing-utils';
import { expect, it } from 'vitest';
import config from '../../vercel.json' with { type: 'json' };
import { startApi } from '../api/testing/start-api.ts';
import { followRoutes } from './testing/follow-routes.ts';

/** These describe one reply, and any file server sets them. */
const OF_THE_REPLY =
  /^(date|etag|last-modified|vary|connection|keep-alive|accept-ranges|content-(type|length))$/;

const { routes } = getTransformedRoutes(config);
const isFile = (path: string) => path !== '/' && existsSync(config.outputDirectory + path);
const follow = (path: string) => followRoutes(routes, path, isFile);

it('gives every page and file the content and the headers that Express gives it', async () => {
  const api = await startApi();
  const files = readdirSync(config.outputDirectory).filter((name) => name !== 'assets');
  const [asset] = readdirSync(`${config.outputDirectory}/assets`);
  expect(files).toContain('sandbox.html');

  for (const path of [
    '/',
    '/p/one',
    '/p/a.b/v/two',
    `/assets/${asset}`,
    ...files.map((name) => `/${name}`),
  ]) {
    const reply = await api.get(path);
    const { headers, target } = follow(path);
    const own = Object.entries(reply.headers).filter(([name]) => !OF_THE_REPLY.test(name));
    expect(headers, path).toEqual(Object.fromEntries(own));
    expect((await api.get(target)).text, path).toBe(reply.text);
  }
});

it.each(['/assets/gone.js', '/assets/gone', '/favicon.ico'])('has nothing at %s', (path) => {
  expect(follow(path).target).toBeUndefined();
});

it.each(['/api/health', '/api/project.schema.json', '/mcp/one'])('leaves %s to the function', (path) => {
  expect(follow(path)).toEqual({ target: '/api', headers: {} });
});
