import { resolve } from 'node:path';
import { Client } from 'undici';
import { startListening } from '#server/testing/processes.ts';
import { exported, inTurns, type Row } from './measure.ts';

const ROUNDS = 21;
const CALLS = 200;
const WARM_UP_ROUNDS = 10;

const TOOL = {
  name: 'get_weather',
  inputSchema: { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] },
  result: { city: 'Oslo', degrees: 4 },
};

const ERAS = {
  2025: { headers: { 'mcp-protocol-version': '2025-11-25' } },
  2026: {
    headers: { 'mcp-protocol-version': '2026-07-28', 'mcp-method': 'tools/call', 'mcp-name': TOOL.name },
    _meta: {
      'io.modelcontextprotocol/protocolVersion': '2026-07-28',
      'io.modelcontextprotocol/clientInfo': { name: 'bench', version: '1' },
      'io.modelcontextprotocol/clientCapabilities': {},
    },
  },
};

function projectOf(count: number) {
  const tools = Array.from({ length: count }, (_, at) => ({
    id: `tool-${at}`,
    name: at === count - 1 ? TOOL.name : `other_${at}`,
    inputSchema: TOOL.inputSchema,
    source: { type: 'examples', examples: [{ result: TOOL.result }] },
  }));
  return { schemaVersion: 1, name: 'Bench', tools };
}

/** One call after another on a kept connection, to servers with their default settings and logs. */
export async function timeCalls(folder: string): Promise<Row[]> {
  const servers = await Promise.all([
    ...[2, 200].map((count) => startListening([exported(projectOf(count), folder), '--port', '0'], folder)),
    startListening([resolve('e2e/bench/compare/bare-server.js'), JSON.stringify(TOOL)], folder),
  ]);
  const clients = servers.map(({ url }) => new Client(url));

  try {
    const rows: Row[] = [];
    for (const [year, era] of Object.entries(ERAS)) {
      const contenders = clients.map((client) => () => meanCall(client, era));
      await inTurns(WARM_UP_ROUNDS, contenders);
      const [few, many, bare] = await inTurns(ROUNDS, contenders);
      rows.push(
        {
          measure: `Export: \`tools/call\` over HTTP, ${year} protocol`,
          unit: 'ms',
          ours: few,
          theirs: bare,
          beside: 'a bare SDK server',
          most: 1.15,
        },
        {
          measure: `The same with 200 tools, ${year} protocol`,
          unit: 'ms',
          ours: many,
          theirs: few,
          beside: 'with 2',
          most: 1.5,
        },
      );
    }
    return rows;
  } finally {
    await Promise.all([
      ...clients.map((client) => client.close()),
      ...servers.map((server) => server.stop()),
    ]);
  }
}

async function meanCall(
  client: Client,
  { headers, _meta }: { headers: object; _meta?: object },
): Promise<number> {
  const request = {
    path: '/mcp',
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
      ...headers,
    },
    body: JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      method: 'tools/call',
      params: { name: TOOL.name, arguments: { city: 'Oslo' }, _meta },
    }),
  } as const;

  const start = performance.now();
  for (let count = 0; count < CALLS; count++) {
    const reply = await (await client.request(request)).body.text();
    if (!reply.includes('"degrees":4')) throw new Error(`A call failed: ${reply}`);
  }
  return (performance.now() - start) / CALLS;
}
