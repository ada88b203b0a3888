import { expect, it } from 'vitest';
import { contactProject, fieldNode, formNode, viewOf } from '#shared/testing/samples.ts';
import { AWKWARD, invalidAt, refusal, startApi } from '../testing/start-api.ts';

const project = contactProject();

it('gives the HTML that Generate gives, and keeps nothing', async () => {
  const api = await startApi();
  const view = viewOf(formNode(fieldNode('note', { label: AWKWARD })));
  const preview = await api.post('/api/preview/resource', { view });
  expect((await api.get('/api/health')).body.mcp.uiComponents).toBe(0);

  const { text } = (await api.post('/api/generate-form', { userId: 'u', view })).body.resource;
  expect(preview.body).toEqual({ html: text, bytes: Buffer.byteLength(text) });
});

it('previews a half-finished view, but not one that cannot be drawn', async () => {
  const api = await startApi();
  const preview = (view: object) => api.post('/api/preview/resource', { view });

  expect((await preview(viewOf(formNode()))).status).toBe(200);
  expect(await preview(viewOf(formNode(fieldNode('a'), fieldNode('a'))))).toMatchObject(invalidAt('view'));
  expect(await preview(viewOf(fieldNode('a')))).toMatchObject(invalidAt('view.root.children[0]'));
});

it('holds a preview to the HTML limit', async () => {
  const api = await startApi({ MCP_MAX_HTML_BYTES: '1024' });
  expect(await api.post('/api/preview/resource', { view: viewOf() })).toMatchObject(
    refusal(413, 'HTML_TOO_LARGE', { limitBytes: 1024 }),
  );
});

it('calls a tool through the engine, which checks the caller and the arguments', async () => {
  const api = await startApi();
  const submit = async (email: string, caller?: string) => {
    const call = { project, name: 'submit_contact_us', arguments: { email }, caller };
    return (await api.post('/api/preview/call', call)).body;
  };

  expect(await submit('a@example.com', 'app')).toEqual(expect.not.objectContaining({ isError: true }));
  expect(await submit('a@example.com')).toMatchObject({ isError: true });
  expect(await submit('nope', 'app')).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(/email/i) }],
  });
});

it('answers a call to a missing tool with an error result that names it', async () => {
  const api = await startApi();
  expect((await api.post('/api/preview/call', { project, name: 'constructor' })).body).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('"constructor"') }],
  });
});

it.each([
  ['name', { project }],
  ['project.schemaVersion', { project: {}, name: 'x' }],
  ['project.views', { project: { ...project, views: 1 }, name: 'x' }],
])('names %s when it is wrong in a call', async (path, body) => {
  const api = await startApi();
  expect(await api.post('/api/preview/call', body)).toMatchObject(invalidAt(path));
});
