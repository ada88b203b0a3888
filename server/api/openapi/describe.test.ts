import Ajv from 'ajv/dist/2020.js';
import { expect, it, onTestFinished } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { createAssets } from '../../assets.ts';
import { readOpenapi } from '../../boot/from-openapi.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { apiRoutes } from '../app.ts';
import { readSettings } from '../settings.ts';
import { openPlatform } from '../start.ts';
import { bodiesOf, startApi } from '../testing/start-api.ts';
import { OPERATIONS } from './operations.ts';

const described = Object.values(OPERATIONS).flatMap(Object.keys);

it('describes every route, and no other', async () => {
  const platform = await openPlatform(readSettings({ STUDIO_DATA_DIR: scratchFolder() }), createAssets());
  onTestFinished(platform.close);
  const routes = apiRoutes(platform.servicesOf('any')).map(({ method, path }) => `${method} ${path}`);
  expect(described.toSorted()).toEqual(routes.toSorted());
});

it('is served before the sign-in, with schemas that take what the routes take', async () => {
  const { body: document } = await (await startApi({ STUDIO_TOKEN: 'a token' })).get('/api/openapi.json');
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(document, 'api');
  const takes = (path: string, body: unknown) =>
    ajv.validate(`api${document.paths[path].post.requestBody.content['application/json'].schema.$ref}`, body);

  for (const [kind, body] of Object.entries(bodiesOf()))
    expect(takes(`/api/generate-${kind}`, body)).toBe(true);
  expect(takes('/api/generate-form', { userId: 'u', formConfig: { title: 'No fields' } })).toBe(false);
  expect(takes('/api/projects', contactProject())).toBe(true);
  expect(takes('/api/projects', { ...contactProject(), views: [{ id: 'v' }] })).toBe(false);

  const names = [...JSON.stringify(document).matchAll(/"\$ref":"#\/components\/schemas\/([^"]*)"/g)];
  expect(names.filter(([, name]) => !document.components.schemas[name])).toEqual([]);
});

it('gives a tool for each route when the studio itself reads it', async () => {
  const api = await startApi();
  const { tools } = await readOpenapi((await api.get('/api/openapi.json')).bytes, { from: api.url });
  expect(tools).toHaveLength(described.length);
});
