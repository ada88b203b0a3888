import { expect, it } from 'vitest';
import { VIEW_KINDS } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { fieldNode, formNode, viewOf } from '#shared/testing/samples.ts';
import { AWKWARD, bodiesOf, invalidAt, refusal, startApi } from '../testing/start-api.ts';

const { form, chart } = bodiesOf();
const formWith = (...fields: object[]) => ({ formConfig: { title: 'T', fields } });
const email = { name: 'email', type: 'email', label: 'Email' };

it.each(VIEW_KINDS)('generates a %s whose HTML holds the same view, with text as typed', async (kind) => {
  const api = await startApi();
  const { body } = await api.post(`/api/generate-${kind}`, bodiesOf(AWKWARD)[kind]);
  const { id, config } = body.structured;
  const { uri, text } = body.resource;

  expect(body).toMatchObject({
    type: 'resource',
    resource: { uri: `ui://mcp-ui-studio/${id}`, mimeType: 'text/html;profile=mcp-app' },
    structured: { schemaVersion: 1, kind, config: { kind, title: AWKWARD } },
  });
  expect(id).toMatch(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(text).not.toContain(AWKWARD);
  expect(JSON.parse(/type="application\/json".*?>(.*?)<\/script>/.exec(text)?.[1] ?? '').view).toEqual(
    config,
  );

  const { info } = (await api.get(`/api/component-info/${id}`)).body;
  expect(info).toMatchObject({ id, kind, uri, config, userId: 'u', bytes: Buffer.byteLength(text) });
});

it('gives an example form', async () => {
  const api = await startApi();
  const { resource, structured } = (await api.get('/api/mcp-ui-example')).body;

  expect(nodesOfType(structured.config.root, 'Field')).toHaveLength(3);
  expect(resource.text).toContain('<title>Send feedback</title>');
});

it('takes a whole view in place of a config', async () => {
  const api = await startApi();
  const view = viewOf(formNode(fieldNode('email')));

  expect((await api.post('/api/generate-form', { userId: 'u', view })).body.structured.config).toEqual(view);
});

it.each([
  ['userId', 'form', { ...form, userId: undefined }],
  ['formConfig', 'form', chart],
  ['formConfig.fields', 'form', formWith()],
  ['formConfig.fields[0].type', 'form', formWith({ ...email, type: 'slider?' })],
  ['formConfig.fields[0].name', 'form', formWith({ ...email, name: '__proto__' })],
  ['formConfig.fields[1].name', 'form', formWith(email, email)],
  ['formConfig.fields[0].options', 'form', formWith({ ...email, type: 'select' })],
  [
    'dashboardConfig.widgets[0].data.items',
    'dashboard',
    { dashboardConfig: { title: 'T', widgets: [{ type: 'list', title: 'L', data: {} }] } },
  ],
  [
    'chartConfig.data.values',
    'chart',
    { chartConfig: { ...chart.chartConfig, data: { labels: ['a', 'b'], values: [1] } } },
  ],
  ['view.root.children[0].children', 'form', { view: viewOf(formNode()) }],
  [
    'view.root.children[0].children[0].props.options',
    'form',
    { view: viewOf(formNode(fieldNode('topic', { input: 'select' }))) },
  ],
  ['view.title', 'form', { view: { ...viewOf(), title: ' ' } }],
  ['view.kind', 'chart', { view: viewOf() }],
])('names %s when it is wrong', async (path, kind, body) => {
  const api = await startApi();
  expect(await api.post(`/api/generate-${kind}`, { userId: 'u', ...body })).toMatchObject(invalidAt(path));
});

it('lists only the first issues of a body that is wrong everywhere', async () => {
  const api = await startApi();
  const { body } = await api.post('/api/generate-form', { userId: 'u', ...formWith(...Array(100).fill({})) });

  expect(body.issues).toHaveLength(20);
  expect(body.error).toContain('and 297 more');
});

it('evicts the oldest component', async () => {
  const api = await startApi({ MCP_MAX_UI_COMPONENTS: '2' });
  const generate = async () => (await api.post('/api/generate-form', form)).body.structured.id;
  const ids = [await generate(), await generate(), await generate()];

  const replies = await Promise.all(ids.map((id) => api.get(`/api/component-info/${id}`)));
  expect(replies).toMatchObject([refusal(404, 'NOT_FOUND'), { status: 200 }, { status: 200 }]);
});

it('accepts HTML at the limit, and refuses one byte more without keeping it', async () => {
  const generate = async (limit: number) => {
    const api = await startApi({ MCP_MAX_HTML_BYTES: String(limit) });
    const reply = await api.post('/api/generate-form', bodiesOf(AWKWARD).form);
    return { ...reply, kept: (await api.get('/api/health')).body.mcp.uiComponents };
  };
  const bytes = Buffer.byteLength((await generate(1_000_000)).body.resource.text);
  const limitBytes = bytes - 1;

  expect(await generate(bytes)).toMatchObject({ status: 200, kept: 1 });
  expect(await generate(limitBytes)).toMatchObject({
    ...refusal(413, 'HTML_TOO_LARGE', { bytes, limitBytes }),
    kept: 0,
  });
});
