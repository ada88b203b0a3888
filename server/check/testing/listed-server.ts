import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { MIME_TYPES } from '#shared/resource/standards.ts';
import { listen } from '../../engine/transports/listen.ts';

export const URI = 'ui://app';
export const READ_ONLY = { annotations: { readOnlyHint: true } };
const HANDSHAKE = `<script>post('ui/initialize', {appInfo}); post('ui/notifications/initialized')</script>`;

/** How a server differs from a sound one with one tool and its view. */
export interface Served {
  tool?: object;
  others?: object[];
  entry?: object;
  content?: object;
  /** Added to the view's HTML. */
  html?: string;
  /** `_meta.ui`, in both the list and the content. */
  ui?: object;
  result?: object;
}

/** A server written on the wire, so that it can say what no SDK would. It records each call. */
export async function listedServer({
  tool,
  others = [],
  entry,
  content,
  html = '',
  ui,
  result,
}: Served = {}) {
  const calls: { name: string; arguments: unknown }[] = [];
  const methods: string[] = [];
  const resource = { uri: URI, mimeType: MIME_TYPES['mcp-apps'], _meta: { ui } };
  const show = { name: 'show', ...READ_ONLY, _meta: { ui: { resourceUri: URI } }, ...tool };

  const answers = {
    initialize: ({ protocolVersion }) => ({
      protocolVersion,
      serverInfo: { name: 'listed', version: '1' },
      capabilities: { tools: {}, resources: {} },
    }),
    'tools/list': () => ({
      tools: [show, ...others].map((each) => ({ inputSchema: { type: 'object' }, ...each })),
    }),
    'resources/list': () => ({ resources: [{ name: 'app', ...resource, ...entry }] }),
    'resources/read': ({ uri }) =>
      uri === URI && { contents: [{ ...resource, text: HANDSHAKE + html, ...content }] },
    'tools/call': ({ name, arguments: args }) => {
      calls.push({ name, arguments: args });
      return { content: [{ type: 'text', text: 'Shown.' }], ...result };
    },
  };

  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return response.writeHead(405).end();
    const { id, method, params } = await json(request);
    methods.push(method);
    if (id === undefined) return response.writeHead(202).end();
    const answer = answers[method]?.(params);
    const reply = answer ? { result: answer } : { error: { code: -32601, message: 'Not found' } };
    response.writeHead(200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ jsonrpc: '2.0', id, ...reply }));
  });
  const { url, close } = await listen(server, { host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  return {
    connection: { id: 'server', name: 'Listed', type: 'url' as const, url: `${url}/mcp` },
    calls,
    methods,
  };
}
