// An MCP server written on the wire, so that it can misbehave in ways that no SDK allows.
// Run as a program, it serves over stdio. The argument "modern" makes it speak only the 2026 protocol.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const inputSchema = { type: 'object' };
const plain = (name, rest) => ({ name, inputSchema, ...rest });
const PAGES = [
  [
    plain('echo'),
    plain('files.read'),
    plain('files_read'),
    { name: 'broken', inputSchema: { type: 'string' } },
  ],
  [
    plain('map', { _meta: { ui: { resourceUri: 'ui://map' } } }),
    plain('pan', { _meta: { ui: { visibility: ['app'] } } }),
  ],
  ['crash', 'hang', 'cancelled', 'refuse', 'facts', 'ask', 'informal'].map((name) => plain(name)),
];
const QUESTION = {
  method: 'elicitation/create',
  params: {
    message: 'Sure?',
    requestedSchema: { type: 'object', properties: { sure: { type: 'boolean' } } },
  },
};
const UNCACHED = { ttlMs: 0, cacheScope: 'private' };
const json = (value) => ({ content: [{ type: 'text', text: JSON.stringify(value) }] });

/** Gives the function that takes each incoming message. */
export function fakeServer(isModern, send, crash) {
  const cancelled = [];
  const asked = new Map();
  let calls = 0;

  const tools = {
    echo: ({ arguments: args }) => ({
      ...json(args),
      structuredContent: args,
      isError: args.fail,
      _meta: { own: 1 },
    }),
    'files.read': () => json('dotted'),
    crash,
    hang: () => new Promise(() => {}),
    cancelled: () => json(cancelled),
    refuse: () => Promise.reject({ code: -32602, message: 'No thanks', data: { why: 1 } }),
    facts() {
      const stubborn = 'process.on("SIGTERM", () => {}); setInterval(() => {}, 1000); console.log()';
      const child = spawn(process.execPath, ['-e', stubborn]);
      const facts = { pids: [process.pid, child.pid], env: process.env, args: process.argv.slice(2) };
      return new Promise((resolve) => child.stdout.once('data', () => resolve(json(facts))));
    },
    async ask({ inputResponses }) {
      if (isModern)
        return inputResponses
          ? json(inputResponses.q)
          : { resultType: 'input_required', inputRequests: { q: QUESTION } };
      const id = `q${calls}`;
      return json(
        await new Promise((resolve) => asked.set(id, resolve) && send({ jsonrpc: '2.0', id, ...QUESTION })),
      );
    },
    informal({ arguments: args }) {
      if (!args.size)
        return json({
          type: 'elicitation',
          message: 'Which?',
          fields: [{ name: 'size', options: [{ value: 2, label: 'Two' }], required: true }],
        });
      const elicitation = { fields: [{ name: 'note', type: 'text' }] };
      return args.note ? json(args) : { content: [], structuredContent: { elicitation } };
    },
  };

  const capabilities = { tools: {}, resources: {} };
  const methods = {
    ...(isModern
      ? { 'server/discover': () => ({ supportedVersions: ['2026-07-28'], capabilities }) }
      : {
          initialize: ({ protocolVersion }) => ({
            protocolVersion,
            capabilities,
            serverInfo: { name: 'fake', version: '1' },
          }),
        }),
    // The last page points back at the second.
    'tools/list': ({ cursor = '0' } = {}) => ({
      tools: PAGES[cursor],
      nextCursor: cursor === '1' ? '2' : '1',
    }),
    'tools/call': (params) => ++calls && tools[params.name](params),
    'resources/list': () => ({
      resources: [{ uri: 'ui://map', name: 'map', _meta: { ui: { prefersBorder: false } } }],
    }),
    'resources/read': ({ uri }) => ({
      contents: [{ uri, mimeType: 'text/html;profile=mcp-app', text: '<p>Map' }],
    }),
  };

  return async ({ id, method, params, result, error }) => {
    if (!method) return asked.get(id)(result ?? error);
    if (method === 'notifications/cancelled') cancelled.push(params.requestId);
    if (id === undefined) return;
    try {
      if (!methods[method]) throw { code: -32601, message: 'Method not found' };
      const usual = isModern && { resultType: 'complete', ...(method !== 'tools/call' && UNCACHED) };
      send({ jsonrpc: '2.0', id, result: { ...usual, ...(await methods[method](params)) } });
    } catch (error) {
      send({ jsonrpc: '2.0', id, error });
    }
  };
}

if (process.argv[1]?.endsWith('fake-server.js')) {
  console.log('A banner, and {"a": "log"}\n{"level": "info"}');
  const crash = () =>
    new Promise(() => process.stderr.write(`Bad key ${process.env.KEY}\n`, () => process.exit(3)));
  const take = fakeServer(
    process.argv[2] === 'modern',
    (message) => console.log(JSON.stringify(message)),
    crash,
  );
  createInterface({ input: process.stdin }).on('line', (line) => take(JSON.parse(line)));
}
