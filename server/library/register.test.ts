import { Server } from '@modelcontextprotocol/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { STANDARDS } from '#shared/resource/standards.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { resultText } from '#shared/tool-result.ts';
import { createAssets } from '../assets.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import { createEngine } from '../engine/engine.ts';
import { createMcpServer } from '../engine/mcp-server.ts';
import { trustingReach } from '../engine/reach.ts';
import { fakeCommand } from '../engine/upstream/testing/fake-connections.ts';
import { loadProject } from './index.ts';
import { servedProject } from './served-project.ts';
import { clientOfFactory, clientOfOwn, newServer } from './testing/own-server.ts';

const records = 'memory';
const SHOW = 'show_contact_us';
const SUBMIT = 'submit_contact_us';
const LIST = 'list_contact_us';

const outputSchema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] };
const contact = parseProject({
  ...contactProject(),
  tools: [
    ...contactProject().tools,
    {
      id: 'count',
      name: 'count',
      outputSchema,
      source: { type: 'examples', examples: [{ result: { n: 1 } }] },
    },
    {
      id: 'twice',
      name: 'twice',
      source: { type: 'script', code: 'return { n: (await tools.count({})).n * 2 };' },
    },
  ],
  resources: [{ id: 'guide', name: 'Guide', uri: 'docs://guide', text: 'Be kind.' }],
  prompts: [
    { id: 'ask', name: 'ask', arguments: [{ name: 'topic', required: true }], text: 'On {{input.topic}}' },
  ],
});

const namesIn = async (client) => (await client.listTools()).tools.map(({ name }) => name);
const answer = (text: string) => () => ({ content: [{ type: 'text' as const, text }] });

describe.each(['legacy', 'auto'] as const)('to a %s client', (era) => {
  test.each(STANDARDS)("it answers as the engine's own server does, for %s", async (standard) => {
    const project = servedProject(contact, { standard });
    const packs = createAssets().packs();
    const engine = createEngine({
      project,
      collections: createMemoryStore(),
      reach: trustingReach({}),
      htmlOf: (view) => projectHtml(project, view, packs),
    });
    const { register } = await loadProject(contact, { records, standard });

    async function transcript(client) {
      const { resources } = await client.listResources();
      const uris = [...resources.map(({ uri }) => uri), resources[0].uri.replace(/\w+\.html/, '0a.html')];
      const replies = await Promise.all([
        client.listTools(),
        client.listPrompts(),
        client.getPrompt({ name: 'ask', arguments: { topic: 'tea' } }),
        ...uris.map((uri) => client.readResource({ uri })),
        client.callTool({ name: SHOW, arguments: { topic: 'Sales' } }),
        client.callTool({ name: SUBMIT, arguments: { email: 'no address' } }),
        client.callTool({ name: LIST }),
        client.callTool({ name: 'count' }),
      ]);
      // Each server signs its replies with its own name.
      return [resources, replies.map(({ _meta, ...reply }) => reply)];
    }

    expect(await transcript(await clientOfOwn(register, { era }))).toEqual(
      await transcript(await clientOfFactory(() => createMcpServer(engine), { era })),
    );
  });
});

test("its tools sit beside the server's own, and records outlast each request's server", async () => {
  const project = await loadProject(contact, { records });
  const client = await clientOfOwn((server) => {
    server.registerTool('before', {}, answer('Mine'));
    project.register(server);
    server.registerTool('after', {}, answer('Mine too'));
  });

  expect(await namesIn(client)).toEqual(['before', ...project.tools, 'after']);
  expect(resultText(await client.callTool({ name: 'after' }))).toBe('Mine too');
  await client.callTool({ name: SUBMIT, arguments: { email: 'ada@example.com' } });
  expect((await client.callTool({ name: LIST })).structuredContent).toMatchObject({ total: 1 });
  await expect(client.getPrompt({ name: 'ask' })).rejects.toThrow('The prompt ask needs "topic".');
});

test('a subset hides the other tools and their views, though a script can still call them', async () => {
  const client = await clientOfOwn((await loadProject(contact, { records, tools: ['twice'] })).register);

  expect(await namesIn(client)).toEqual(['twice']);
  expect((await client.listResources()).resources.map(({ uri }) => uri)).toEqual(['docs://guide']);
  expect((await client.callTool({ name: 'twice' })).structuredContent).toEqual({ n: 2 });
  await expect(client.callTool({ name: 'count' })).rejects.toThrow(/not found/);
});

test('two projects whose views have one id keep their own, under old URIs too', async () => {
  const other = { ...salesProject(), views: [{ ...salesProject().views[0], id: 'form-view' }] };
  other.tools = other.tools.map((tool) => ({ ...tool, view: tool.view && 'form-view' }));
  const projects = [await loadProject(contactProject(), { records }), await loadProject(other)];
  const client = await clientOfOwn((server) => projects.map(({ register }) => register(server)));

  const [, { uri }] = (await client.listResources()).resources;
  const { contents } = await client.readResource({ uri: uri.replace(/\w+\.html/, '0a.html') });
  expect(contents[0].text).toContain('<title>Sales</title>');
});

test('a question is asked and answered across two requests', async () => {
  const tools = contact.tools.map((tool) => ({ ...tool, elicit: tool.name === SUBMIT }));
  const { register } = await loadProject({ ...contact, tools }, { records });
  const client = await clientOfOwn(register, { capabilities: { elicitation: { form: {} } } });
  client.setRequestHandler('elicitation/create', () => ({
    action: 'accept',
    content: { email: 'a@example.com' },
  }));

  const { structuredContent } = await client.callTool({ name: SUBMIT });
  expect(structuredContent).toMatchObject({ record: { email: 'a@example.com' } });
});

test('a server behind the project is called, and ended by close', async () => {
  const source = { type: 'upstream', connection: 'fake', tool: 'facts' };
  const project = await loadProject({
    schemaVersion: 1,
    name: 'Front',
    connections: [{ id: 'fake', ...fakeCommand() }],
    tools: [{ id: 'facts', name: 'facts', source }],
  });
  onTestFinished(project.close);

  const client = await clientOfOwn(project.register);
  const [pid] = JSON.parse(resultText(await client.callTool({ name: 'facts' }))).pids;
  expect(process.kill(pid, 0)).toBe(true);
  await project.close();
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), 10_000);
});

test.each([
  [
    (server) => server.registerTool(LIST, {}, answer('')),
    /the tool list_contact_us of "Contact us".*"tools" option/,
  ],
  [
    (server) => server.registerResource('own', 'docs://guide', {}, () => ({})),
    /the resource docs:\/\/guide.*already/,
  ],
  [(server) => server.registerPrompt('ask', {}, () => ({})), /the prompt ask.*Rename/],
])('a name that is taken is an error, and nothing is added (%#)', async (take, message) => {
  const { register } = await loadProject(contact, { records });
  const server = newServer();
  take(server);

  expect(() => register(server)).toThrow(message);
  expect(() => server.registerTool(SHOW, {}, answer(''))).not.toThrow();
});

test('anything but an McpServer is refused', async () => {
  const { register } = await loadProject(contact, { records });
  for (const wrong of [undefined, new Server({ name: 'low', version: '1' })])
    expect(() => register(wrong)).toThrow('Expected an McpServer of @modelcontextprotocol/server');
});
