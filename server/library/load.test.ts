import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { salesProject } from '#shared/testing/sales.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { resultText } from '#shared/tool-result.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import { EVERY_RECORD } from '../engine/collections/store.ts';
import { hasPostgres, startPostgres } from '../testing/real-services.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { loadProject } from './index.ts';
import type { LoadedProject } from './public-types.ts';
import { clientOfOwn } from './testing/own-server.ts';

const records = 'memory';
const email = 'ada@example.com';

async function submit({ register }: LoadedProject, args = { email }) {
  return (await clientOfOwn(register)).callTool({ name: 'submit_contact_us', arguments: args });
}

test("records go beside the project's file, into a named folder, or to a store of the user's", async () => {
  const home = scratchFolder();
  const file = join(home, 'contact.json');
  writeFileSync(file, JSON.stringify(contactProject()));
  const store = createMemoryStore();

  await submit(await loadProject(file));
  await submit(await loadProject(pathToFileURL(file), { records: { folder: join(home, 'named') } }));
  await submit(await loadProject(file, { records: store }));

  for (const folder of ['data', 'named'])
    expect(readFileSync(join(home, folder, 'submissions.jsonl'), 'utf8').split(email)).toHaveLength(2);
  expect((await store.list('submissions', EVERY_RECORD)).records).toMatchObject([{ values: { email } }]);
});

test.runIf(hasPostgres)('records in PostgreSQL outlast the project that stored them', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  const load = () => loadProject(contactProject(), { records: { databaseUrl: postgres.url } });

  const first = await load();
  await submit(first);
  await Promise.all([first.close(), first.close()]);

  const second = await load();
  const listed = await (await clientOfOwn(second.register)).callTool({ name: 'list_contact_us' });
  await second.close();
  expect(listed.structuredContent).toMatchObject({ records: [{ email }] });
});

test("a handler gets only arguments that pass the form's rules, and can run the source", async () => {
  const handlers = {
    submit_contact_us: async (args, { source }) => ({ ...(await source()), to: args.email }),
  };
  const project = await loadProject(contactProject(), { records, handlers });

  expect((await submit(project)).structuredContent).toMatchObject({ to: email, record: { email } });
  expect(await submit(project, { email: 'no address' })).toMatchObject({ isError: true });
});

test('connections read only the variables that are given', async () => {
  const project = {
    schemaVersion: 1,
    name: 'Front',
    connections: [{ id: 'own', type: 'command', name: 'own', command: 'node', args: [`$\{PATH}`] }],
    tools: [{ id: 'ask', name: 'ask', source: { type: 'upstream', connection: 'own', tool: 'ask' } }],
  };
  const client = await clientOfOwn((await loadProject(project, { env: {} })).register);
  expect(resultText(await client.callTool({ name: 'ask' }))).toContain('needs the environment variable PATH');
});

test.each([
  [{}, /"Contact us" keeps records, and has no file.*Set records/],
  [{ records: './data' }, /records: expected \{ folder \}/],
  [{ records: { add() {} } }, /records: expected .*add, list, update, delete/],
  [{ records: { databaseUrl: undefined } }, /databaseUrl must start with postgres/],
  [{ records, handler: {} }, /No option is named "handler"/],
  [{ records, standard: 'claude' }, /No standard is named "claude". There are mcp-apps/],
  [{ records, tools: 'list_contact_us' }, /tools: expected a list/],
  [{ records, tools: ['list'] }, /tools: no tool is named "list". There are show_contact_us/],
  [{ records, tools: ['show_contact_us'] }, /the view of show_contact_us calls submit_contact_us/],
  [{ records, handlers: { send() {} } }, /handlers: no tool is named "send"/],
  [{ records, handlers: { list_contact_us: 1 } }, /list_contact_us must be a function/],
])('refuses the options %j', async (options, message) => {
  await expect(loadProject(contactProject(), options)).rejects.toThrow(message);
});

test('refuses a subset without the tool that a table pages through', async () => {
  await expect(loadProject(salesProject(), { tools: ['show_sales'] })).rejects.toThrow('calls query_sales');
});

test.each([
  ['no-such.json', /Cannot read .*no-such.json: there is no such file/],
  ['package.json', /package.json: schemaVersion: Missing/],
  [undefined, /not an MCP UI Studio project/],
  [
    { ...contactProject(), tools: contactProject().tools.slice(0, 1) },
    /cannot be served.*calls submit_contact_us/,
  ],
])('refuses a project that is wrong (%#)', async (project, message) => {
  await expect(loadProject(project, { records })).rejects.toThrow(message);
});
