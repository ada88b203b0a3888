import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, it, onTestFinished } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { resultText } from '#shared/tool-result.ts';
import { startApi } from '../../api/testing/start-api.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { addTool, engineOf } from '../testing/engine-of.ts';
import { serveEngine } from '../testing/serve-engine.ts';

const node = (type: string, id: string, props: object, children?: object[], when?: object) => ({
  id,
  type,
  props,
  children,
  when,
});
const field = (name: string, input: string, props = {}, when?: object) =>
  node('Field', name, { name, label: name, input, ...props }, undefined, when);

const form = node('Form', 'form', { tool: 'save', successText: 'Thanks.' }, [
  node('Steps', 'steps', {}, [
    node('Step', 'who', { title: 'Who' }, [
      field('email', 'email', { required: true }),
      field('kind', 'select', {
        options: [
          { value: 1, label: 'Person' },
          { value: 2, label: 'Firm' },
        ],
      }),
      field(
        'vat',
        'text',
        { required: true, pattern: '\\d+' },
        { path: 'state.form.kind', op: 'notEquals', value: 1 },
      ),
    ]),
    node('Step', 'what', { title: 'What' }, [
      node('Rows', 'items', { name: 'items', label: 'Items', min: 1, max: 3 }, [
        field('fruit', 'select', { required: true, tool: 'fruits' }),
      ]),
    ]),
  ]),
]);
const inputSchema = {
  type: 'object',
  properties: {
    city: { type: 'string' },
    days: { $ref: '#/$defs/days' },
    tags: { type: 'array', items: { type: 'string' } },
    at: { $ref: '#/$defs/at' },
    note: { type: 'string' },
  },
  required: ['city', 'days', 'tags', 'at'],
  $defs: {
    days: { anyOf: [{ type: 'integer', maximum: 7 }, { type: 'null' }] },
    at: { type: 'object', properties: { x: { type: 'number' } }, required: ['x'] },
  },
};
const adding = { type: 'collection', collection: 'orders', operation: 'add' };
const project = applyEdits(emptyProject(), [
  {
    op: 'add',
    parent: 'views',
    value: { id: 'order', kind: 'form', title: 'Order', root: node('Page', 'page', {}, [form]) },
  },
  addTool('open', { type: 'examples', examples: [] }, { view: 'order', elicit: true }),
  addTool('save', adding, { elicit: true }),
  addTool('fruits', { type: 'examples', examples: [{ result: { list: ['fig', 'pear'] } }] }),
  addTool('plan', { ...adding, collection: 'plans' }, { inputSchema, elicit: true }),
]);

/** A user who gives these answers in turn. A word is a refusal. */
function user(...answers: (object | string)[]) {
  const questions = [];
  const elicit = async (question) => {
    const answer = answers[questions.push(question) - 1];
    return typeof answer === 'string' ? { action: answer } : { action: 'accept', content: answer };
  };
  return {
    elicit,
    questions,
    keys: () => questions.map(({ requestedSchema }) => Object.keys(requestedSchema.properties).join(' ')),
  };
}

describe('a tool with `elicit`', () => {
  const call = (name: string, args: object, asker: object) =>
    engineOf(project).engine.callTool(name, args, asker);

  it('asks for just its missing inputs, and again for one that is wrong', async () => {
    const { elicit, keys, questions } = user({ days: 9, tags: 'a, b' }, { days: 2 }, { at_x: 0 });
    const { structuredContent } = await call('plan', { city: 'Oslo' }, { elicit });
    expect(structuredContent.record).toMatchObject({ city: 'Oslo', days: 2, tags: ['a', 'b'], at: { x: 0 } });
    expect(keys()).toEqual(['days tags', 'days', 'at_x']);
    expect(questions[1].message).toMatch(/step 1 of 2.*\ndays: /);
  });

  it("follows a form's steps, conditions, rules and rows, and then submits it", async () => {
    const { elicit, keys, questions } = user(
      { kind: '2' },
      { vat: 'x' },
      { vat: '12' },
      { items_0_fruit: 'fig', items_1: true },
      { items_1_fruit: 'pear' },
    );
    const result = await call('open', { email: 'a@example.com' }, { elicit });
    expect(resultText(result)).toBe('The user submitted "Order". Thanks.');
    expect(result.structuredContent.record).toMatchObject({
      kind: 2,
      vat: '12',
      items: [{ fruit: 'fig' }, { fruit: 'pear' }],
    });
    expect(keys()).toEqual(['kind', 'vat', 'vat', 'items_0_fruit items_1', 'items_1_fruit items_2']);
    expect(questions[2].message).toBe('Order: Who\nvat: This is not in the expected format.');
    expect(questions[3].requestedSchema.properties.items_0_fruit.enum).toEqual(['fig', 'pear']);
  });

  it('asks only for what a submission lacks, and nothing of a host that shows the form', async () => {
    const { elicit, keys } = user({ email: 'a@example.com' });
    expect((await call('save', { kind: 1, items: [{ fruit: 'fig' }] }, { elicit })).isError).toBeUndefined();
    expect((await call('open', {}, { elicit, showsViews: true })).isError).toBeUndefined();
    expect(keys()).toEqual(['email']);
  });

  it('stops at a refusal, at answers that stay wrong, and when it cannot ask', async () => {
    expect(resultText(await call('plan', {}, user('decline')))).toMatch(/declined/);
    expect(resultText(await call('open', {}, user('cancel')))).toMatch(/cancelled/);
    expect(resultText(await call('plan', {}, user({}, {}, {})))).toMatch(/After 3 tries: city/);
    expect(resultText(await call('plan', {}, {}))).toMatch(/city: Required/);
  });
});

async function served(port = 0) {
  const listening = await serveEngine(engineOf(project).engine, {}, port);
  onTestFinished(listening.close);
  return { ...listening, transport: new StreamableHTTPClientTransport(new URL(`${listening.url}/mcp`)) };
}

const TRANSPORTS = {
  stdio() {
    const file = join(scratchFolder(), 'project.json');
    writeFileSync(file, JSON.stringify(project));
    return new StdioClientTransport({
      command: process.execPath,
      args: ['dist/cli.js', 'serve', file, '--stdio'],
      stderr: 'ignore',
    });
  },
  HTTP: async () => (await served()).transport,
  async 'the live endpoint'() {
    const api = await startApi();
    return new StreamableHTTPClientTransport(
      new URL(`${api.url}/mcp/${(await api.post('/api/projects', project)).body.id}`),
    );
  },
};

async function connected(transport, mode, elicit?) {
  const client = new Client(
    { name: 'test', version: '1' },
    { versionNegotiation: { mode }, capabilities: elicit && { elicitation: {} } },
  );
  if (elicit) client.setRequestHandler('elicitation/create', ({ params }) => elicit(params));
  await client.connect(transport);
  onTestFinished(() => client.close());
  return client;
}

describe.each(['legacy', 'auto'])('a client in %s mode', (mode) => {
  it.each(Object.keys(TRANSPORTS))('is asked over %s', async (way) => {
    const { elicit, keys } = user({ days: 1 }, { at_x: 5 }, 'decline');
    const client = await connected(await TRANSPORTS[way](), mode, elicit);
    const call = { name: 'plan', arguments: { city: 'Oslo', tags: [] } };
    expect((await client.callTool(call)).structuredContent.record).toMatchObject({ days: 1, at: { x: 5 } });
    expect(resultText(await client.callTool(call))).toMatch(/declined/);
    expect(keys()).toEqual(['days', 'at_x', 'days']);
  });
});

it('keeps a session only for a client that can be asked, and that outlasts a restart', async () => {
  const plain = await served();
  await connected(plain.transport, 'legacy');
  expect(plain.transport.sessionId).toBeUndefined();

  const first = await served();
  const client = await connected(first.transport, 'legacy', user('cancel').elicit);
  await first.close();
  await served(Number(new URL(first.url).port));
  await expect.poll(() => client.ping()).toEqual({});
  expect(resultText(await client.callTool({ name: 'plan' }))).toMatch(/cancelled/);
});

it("puts a question to the preview's caller only if it can answer, and takes each answer once", async () => {
  const api = await startApi();
  const call = { project, name: 'plan', arguments: { city: 'Oslo', tags: [], at: { x: 1 } } };
  expect((await api.post('/api/preview/call', call)).body).toMatchObject({ isError: true });

  const { id, question } = (await api.post('/api/preview/call', { ...call, canAnswer: true })).body;
  const answer = (sent: object) => api.post('/api/preview/answer', { id, answer: sent });
  expect(question.requestedSchema.required).toEqual(['days']);
  expect((await answer({ action: 'maybe' })).status).toBe(400);
  expect((await answer({ action: 'accept', content: { days: 3 } })).body.structuredContent.record.days).toBe(
    3,
  );
  expect(resultText((await answer({ action: 'cancel' })).body)).toMatch(/answered already/);
});
