// Keeps what this version writes, as fixtures that every later one must open. Build first.
// Usage: npx tsx scripts/keep-version.ts PROJECT VERSION, where PROJECT is the last one kept plus what is new.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, runCli } from '#server/cli/testing/run-cli.ts';
import { type Answers, type Call, dataOf, KEPT } from '#server/compatibility/testing/kept.ts';
import { connectHttp } from '#server/testing/clients.ts';
import { startListening } from '#server/testing/processes.ts';
import { asObject, type JsonObject } from '#shared/json.ts';

const TEXT = '</script> "Zoë" 😀\n\0';
const CSV = 'Tag;Betrag;Offen\n09.03.2024;1.234,50 €;ja\n13.03.2024;-2,50 €;nein\n';
const READS: [string, JsonObject][] = [
  ['show_overview', {}],
  ['query_sales', {}],
  ['query_sales', { groupBy: ['Region'], aggregates: [{ aggregate: 'sum', column: 'Revenue' }] }],
  ['show_stock', {}],
  ['show_tasks', {}],
  ['show_tasks', { search: 'ZOË' }],
  ['list_orders', {}],
];

/** Adds, changes and deletes records, and then reads everything. */
async function useTools(url: string): Promise<Call[]> {
  const client = await connectHttp(url);
  const add = async (task: string) =>
    asObject(asObject(await dataOf(client, 'add_task', { task })).record).id;

  await add(TEXT);
  await dataOf(client, 'update_task', { id: await add('Changed'), status: 'Done', due: '2024-02-29' });
  await dataOf(client, 'delete_task', { id: await add('Deleted') });
  const lines = [{ tea: 'assam', packs: 2 }];
  await dataOf(client, 'add_order', { name: 'Ada', address: { city: 'Öst' }, lines, tip: 0.5, gift: true });

  const calls: Call[] = [];
  for (const [name, args] of READS)
    calls.push({ name, arguments: args, result: await dataOf(client, name, args) });
  await client.close();
  return calls;
}

async function fillStudio(url: string, project: JsonObject): Promise<Omit<Answers, 'exportCalls'>> {
  async function ask(method: string, path: string, sent?: object | string) {
    const isFile = typeof sent === 'string';
    const headers = { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' };
    const reply = await fetch(url + path, { method, headers, body: isFile ? sent : JSON.stringify(sent) });
    if (!reply.ok) throw new Error(`${method} ${path}: ${await reply.text()}`);
    return reply.headers.get('Content-Type')?.includes('json') ? reply.json() : reply.text();
  }

  const shop = '/api/projects/shop';
  const small = { schemaVersion: 1, name: TEXT };
  await ask('PUT', shop, { revision: 0, project: { ...small, datasets: project.datasets } });
  const version = await ask('POST', `${shop}/versions`, { name: `First ${TEXT}` });
  await ask('PUT', shop, { revision: 1, project, saveId: 'second' });
  const turn = {
    prompt: TEXT,
    planner: 'offline',
    changes: ['Added a chart'],
    notes: [],
    unused: ['please'],
  };
  await ask('PUT', `${shop}/turns/first`, { ...turn, createdAt: new Date().toISOString(), rating: 'up' });
  await ask('POST', '/api/sources/allow', { connection: [project.connections].flat()[0] });

  const { key, length, columns } = await ask('POST', '/api/datasets?name=bills.csv', CSV);
  const datasets = [{ id: 'bills', name: 'Bills', columns, stored: { key, length } }];
  await ask('PUT', '/api/projects/imported', { revision: 0, project: { ...small, datasets } });
  await ask('PUT', '/api/projects/deleted', { revision: 0, project: small });
  await ask('DELETE', '/api/projects/deleted');
  const studioCalls = await useTools(`${url}/mcp/shop`);

  const ofShop = [
    'versions',
    `versions/${version.id}`,
    'turns',
    'collections',
    'collections/tasks',
    'collections/orders.csv',
  ];
  const paths = ['/api/projects', '/api/projects?deleted=true', '/api/projects/imported'];
  const routes: JsonObject = {};
  for (const path of [...paths, ...ofShop.map((end) => `${shop}/${end}`)])
    routes[path] = await ask('GET', path);
  return { routes, studioCalls };
}

async function whileRunning<T>(
  program: string,
  env: Record<string, string>,
  use: (url: string) => Promise<T>,
) {
  const running = await startListening([program, '--port', '0'], scratch, env);
  return use(running.url).finally(() => running.stop());
}

const [file, version] = process.argv.slice(2);
if (!file || !version) throw new Error('Name a project file and a version.');
const target = join(KEPT, version);
if (existsSync(target)) throw new Error(`${target} is kept already, and must not change.`);

const scratch = mkdtempSync(join(tmpdir(), 'keep-version-'));
const [exported, kept] = [join(scratch, 'export'), join(scratch, 'kept')];
try {
  const { status, stderr } = runCli(['export', file, '--output-dir', exported]);
  if (status !== 0) throw new Error(stderr);
  cpSync(join(exported, 'project.json'), join(kept, 'project.json'));
  const project = JSON.parse(readFileSync(join(kept, 'project.json'), 'utf8'));

  const answers: Answers = {
    ...(await whileRunning(CLI, { STUDIO_DATA_DIR: kept }, (url) => fillStudio(url, project))),
    exportCalls: await whileRunning(
      join(exported, 'server.js'),
      { MCP_DATA_DIR: join(kept, 'records') },
      (url) => useTools(`${url}/mcp`),
    ),
  };
  writeFileSync(join(kept, 'answers.json'), `${JSON.stringify(answers, null, 2)}\n`);
  cpSync(kept, target, { recursive: true });
  console.log(target);
} finally {
  rmSync(scratch, { recursive: true });
}
