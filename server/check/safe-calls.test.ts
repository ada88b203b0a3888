import { expect, test } from 'vitest';
import { projectWith } from '#shared/testing/checked-projects.ts';
import { checkServer } from './check-server.ts';
import { checkOwn, testReach } from './testing/checks.ts';
import { listedServer, READ_ONLY, URI } from './testing/listed-server.ts';

const requiring = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties) });
const reasonsOf = ({ notCalled }) => Object.fromEntries(notCalled.map(({ tool, reason }) => [tool, reason]));

test('of a server, only tools that say they read, and give their own inputs, are called', async () => {
  const given = { a: { default: 0 }, b: { enum: ['x', 'y'] }, c: { examples: [false] } };
  const { connection, calls } = await listedServer({
    others: [
      { name: 'filled', ...READ_ONLY, inputSchema: requiring(given) },
      { name: 'get_silent' },
      { name: 'writes', annotations: { readOnlyHint: false } },
      { name: 'wordy', annotations: { readOnlyHint: 'true' } },
      { name: 'needy', ...READ_ONLY, inputSchema: requiring({ ...given, path: { type: 'string' } }) },
      { name: 'twin', ...READ_ONLY },
      { name: 'twin' },
    ],
  });
  const report = await checkServer(connection, testReach());

  expect(calls).toEqual([
    { name: 'show', arguments: {} },
    { name: 'filled', arguments: { a: 0, b: 'x', c: false } },
  ]);
  expect(report.called).toEqual(['show', 'filled']);
  const mayWrite = expect.stringContaining('may write');
  expect(reasonsOf(report)).toEqual({
    get_silent: mayWrite,
    writes: mayWrite,
    wordy: mayWrite,
    needy: expect.stringContaining('needs path,'),
    twin: expect.stringContaining('same name'),
  });
});

async function mixedProject() {
  const server = await listedServer({ others: [{ name: 'erase' }], content: { mimeType: 'text/plain' } });
  const marked = (name: string, source: object) => ({ id: name, name, source, ...READ_ONLY });
  const upstream = (tool: string, rest = {}) =>
    marked(tool, { type: 'upstream', connection: 'server', tool, ...rest });
  const project = projectWith([], {
    views: [],
    connections: [server.connection, { ...server.connection, id: 'api', type: 'api' }],
    tools: [
      upstream('show', { ui: URI }),
      upstream('erase'),
      upstream('gone'),
      marked('script', { type: 'script', code: 'return tools.erase({})' }),
      marked('post', { type: 'http', connection: 'api', method: 'POST', path: '' }),
      marked('add', { type: 'collection', collection: 'notes', operation: 'add' }),
      marked('list', { type: 'collection', collection: 'notes', operation: 'list' }),
    ],
  });
  return { ...server, project };
}

test('in a project, marking a tool read-only is not enough to have it called', async () => {
  const { project, calls } = await mixedProject();
  const report = await checkOwn(project, true);

  expect(calls.map(({ name }) => name)).toEqual(['show']);
  expect(report.called).toEqual(['show', 'list']);
  expect(reasonsOf(report)).toEqual({
    erase: expect.stringContaining('Its server does not declare'),
    gone: expect.stringContaining('does not list'),
    script: expect.stringContaining('script'),
    post: expect.stringContaining('POST'),
    add: expect.stringContaining('changes records'),
  });
  expect(report.findings).toMatchObject([
    { rule: 'missing-tool', toolId: 'gone' },
    { rule: 'mime-type', toolId: 'show', subject: 'view ui://app of server "Listed"' },
    { rule: 'false-read-only' },
  ]);
});

test("an export's check contacts nothing, and no fault of another server is an error in it", async () => {
  const { project, methods } = await mixedProject();
  project.tools[0].inputSchema = { type: 'object', properties: { 'Time<': { type: 'array' } } };
  const report = await checkOwn(project);

  expect(methods).toEqual([]);
  expect(report).toMatchObject({ errors: 0, warnings: 3, called: ['list'] });
});

test('a failure that repeats a secret is reported without it', async () => {
  const { connection } = await listedServer({
    result: { isError: true, content: [{ type: 'text', text: 'Bad key hunter22' }] },
  });
  const { findings } = await checkServer(
    { ...connection, headers: { key: `\${KEY}` } },
    testReach({ KEY: 'hunter22' }),
  );
  expect(findings[0].message).toContain(`Bad key \${KEY}`);
});
