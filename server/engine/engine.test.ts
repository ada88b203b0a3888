import { describe, expect, test } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { chartDraft, formDraft, pairedRows } from '#shared/starters/drafts.ts';
import { addTool, engineOf } from './testing/engine-of.ts';

const form = projectFromDraft(
  formDraft('Order', [
    { name: 'email', label: 'Email', input: 'email', required: true },
    { name: 'count', label: 'Count', input: 'number' },
    { name: 'size', label: 'Size', input: 'select', options: ['S', 'M'] },
    { name: 'id', label: 'Customer id', input: 'text' },
  ]),
);
const chart = projectFromDraft(chartDraft('Visits', { chart: 'bar', ...pairedRows(['Mon'], [3]) }));
const email = 'ops@example.com';

describe('a form', () => {
  test('is opened by one tool, sent to one that only it sees, and read by a third', () => {
    expect(engineOf(form).engine.listTools()).toMatchObject([
      {
        name: 'show_order',
        annotations: { readOnlyHint: true },
        _meta: { ui: { resourceUri: expect.stringMatching(/^ui:/) } },
      },
      { name: 'submit_order', inputSchema: { required: ['email'] }, _meta: { ui: { visibility: ['app'] } } },
      { name: 'list_order', annotations: { readOnlyHint: true } },
    ]);
  });

  test.each([
    [{}, 'email: Fill in this field.'],
    [{ email: 'nope' }, 'email: Enter an email address'],
    [{ email, count: 'many' }, 'count: Enter a number'],
    [{ email, size: 'XL' }, 'size: Choose one of the options.'],
    [{ email, id: { a: 1 } }, 'id: '],
    [{ email, admin: true }, 'admin: The form has no such field.'],
  ])('refuses %j, and stores nothing', async (args, message) => {
    const { call } = engineOf(form);
    expect(await call('submit_order', args)).toMatchObject({
      isError: true,
      text: expect.stringContaining(message),
    });
    expect((await call('list_order')).data).toEqual({ records: [], total: 0 });
  });

  test('keeps zero, drops blanks, and keeps a field that is named like the id of a record', async () => {
    const { call } = engineOf(form);
    await call('submit_order', { email, count: 0, size: '', id: 'C-7' });
    expect((await call('list_order')).data).toEqual({
      total: 1,
      records: [{ id: expect.any(String), createdAt: expect.any(String), email, count: 0, id_2: 'C-7' }],
    });
  });

  test('opens with a prefill that the user still has to mend', async () => {
    const { data, text } = await engineOf(form).call('show_order', { email: 'ops@' });
    expect(data).toEqual({ email: 'ops@' });
    expect(text).toContain('Email (required)');
  });

  test('cannot be submitted by the model in a preview', async () => {
    expect((await engineOf(form).call('submit_order', { email }, 'model')).text).toContain('not visible');
  });
});

describe('a chart', () => {
  test("tells a host with no UI its own values, or the caller's", async () => {
    const { call } = engineOf(chart);
    expect((await call('show_visits')).text).toContain('Mon 3');

    const rows = [{ label: 'Sun', value: -1 }];
    const { text, result } = await call('show_visits', { rows });
    expect(text).toContain('Sun -1');
    expect(result.content.at(-1)).toEqual({ type: 'text', text: JSON.stringify({ rows }) });
  });

  test('names the row that is wrong', async () => {
    const { text } = await engineOf(chart).call('show_visits', { rows: [{ label: 'a' }, { day: 'b' }] });
    expect(text).toBe('rows[1].label: Required');
  });

  test('gets a new URI when its HTML changes, and still answers the old one', () => {
    const [before] = engineOf(chart).engine.listResources();
    const { engine } = engineOf(chart, [{ op: 'set', id: 'chart-view', path: 'title', value: 'Hits' }]);

    expect(engine.listResources()[0].uri).not.toBe(before.uri);
    expect(engine.readResource(before.uri).contents).toMatchObject([
      { uri: before.uri, mimeType: 'text/html;profile=mcp-app', text: '<!doctype html>Hits' },
    ]);
    expect(() => engine.readResource('ui://views/other/00.html')).toThrow('ui://views/other');
  });
});

describe('examples', () => {
  const examples = [
    { arguments: { city: 'Oslo', unit: 'F' }, result: { degrees: 41 } },
    { arguments: { city: 'Oslo' }, result: { degrees: 5 } },
    { arguments: { city: 'Atlantis' }, error: 'No such city.' },
    { arguments: { city: 'Slow' }, delayMs: 30_000 },
    { result: { degrees: 20, city: '{{input.city}}' } },
  ];
  const { call, engine } = engineOf(emptyProject(), [addTool('weather', { type: 'examples', examples })]);

  test.each([
    [{ city: 'Oslo' }, { degrees: 5 }],
    [{ city: 'Oslo', unit: 'F' }, { degrees: 41 }],
    [
      { city: 'Rome', unit: 'F' },
      { degrees: 20, city: 'Rome' },
    ],
  ])('answer %j with the best match', async (args, data) => {
    expect((await call('weather', args)).data).toEqual(data);
  });

  test('may fail, and a delayed one can be cancelled', async () => {
    expect(await call('weather', { city: 'Atlantis' })).toMatchObject({
      isError: true,
      text: 'No such city.',
    });
    const signal = AbortSignal.timeout(5);
    expect(await engine.callTool('weather', { city: 'Slow' }, { signal })).toMatchObject({ isError: true });
  });
});

describe('a collection', () => {
  const tools = ['add', 'list', 'update', 'delete'].map((operation) =>
    addTool(operation, { type: 'collection', collection: 'notes', operation }),
  );

  test('merges changes, empties with null, and deletes once', async () => {
    const { call } = engineOf(emptyProject(), tools);
    const { id } = (await call('add', { a: 1, b: 2, c: 3 })).data.record;

    const { record } = (await call('update', { id, a: 9, b: null })).data;
    expect([record.a, 'b' in record, record.c]).toEqual([9, false, 3]);
    expect((await call('delete', { id })).isError).toBeUndefined();
    expect((await call('delete', { id })).text).toContain(id);
    expect((await call('update', { a: 1 })).text).toBe('id: Required');
  });

  test('pages from the newest, searches, and keeps a page small', async () => {
    const { call } = engineOf(emptyProject(), tools);
    for (const text of ['Tea', 'x'.repeat(30_000), 'y'.repeat(30_000)]) await call('add', { text });

    expect((await call('list')).data).toMatchObject({
      total: 3,
      nextOffset: 1,
      records: [{ text: expect.stringMatching(/^y/) }],
    });
    expect((await call('list', { offset: 2 })).data.records).toMatchObject([{ text: 'Tea' }]);
    expect((await call('list', { search: 'TEA' })).data.total).toBe(1);
  });
});

describe('a handler', () => {
  const callWith = (handler, args = { email }) =>
    engineOf(form, [], { handlers: { submit_order: handler } }).call('submit_order', args);

  test.each([
    [{ ok: true }, { data: { ok: true } }],
    [[1], { data: { data: [1] } }],
    ['Thanks', { text: 'Thanks' }],
    [undefined, { text: 'Done.' }],
    [
      { content: [{ type: 'text', text: 'No' }], isError: true },
      { text: 'No', isError: true },
    ],
  ])('may return %j', async (returned, expected) => {
    expect(await callWith(() => returned)).toMatchObject(expected);
  });

  test('gets checked arguments, may use the source, and may throw', async () => {
    expect((await callWith(() => 'ran', {})).isError).toBe(true);
    expect((await callWith((_args, { source }) => source())).data.record.email).toBe(email);
    expect((await callWith(() => Promise.reject(new Error('Down')))).text).toBe('Down');
  });

  test('is never taken from the prototype', async () => {
    const { call } = engineOf(emptyProject(), [addTool('constructor', { type: 'examples', examples: [] })]);
    expect((await call('constructor', { a: 1 })).data).toEqual({});
  });
});

test('a result that breaks its output schema is an error that names the field', async () => {
  const outputSchema = { type: 'object', required: ['total'] };
  const { call } = engineOf(emptyProject(), [
    addTool('sum', { type: 'examples', examples: [] }, { outputSchema }),
  ]);
  expect(await call('sum')).toMatchObject({
    isError: true,
    text: expect.stringContaining('total: Required'),
  });
});

test('static resources and prompt templates are served', () => {
  const prompt = {
    id: 'p',
    name: 'ask',
    text: 'On {{input.topic}}',
    arguments: [{ name: 'topic', required: true }],
  };
  const { engine } = engineOf(emptyProject(), [
    { op: 'add', parent: 'resources', value: { id: 'r', name: 'Guide', uri: 'docs://guide', text: 'Hi' } },
    { op: 'add', parent: 'prompts', value: prompt },
  ]);

  expect(engine.readResource('docs://guide').contents).toMatchObject([{ text: 'Hi' }]);
  expect(engine.getPrompt('ask', { topic: 'tea' }).messages[0].content.text).toBe('On tea');
  expect(() => engine.getPrompt('ask', {})).toThrow('needs "topic"');
});
