// A server whose views are written by hand, some of them wrongly. It serves over stdio.
import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';

const APPS = 'text/html;profile=mcp-app';
const SEND = `const send = (message) => parent.postMessage({ jsonrpc: '2.0', ...message }, '*');`;
const HANDSHAKE = `${SEND}
  addEventListener('message', ({ data }) => data.id === 1 && send({ method: 'ui/notifications/initialized' }));
  send({ id: 1, method: 'ui/initialize', params: { appInfo: { name: 'a', version: '1' }, appCapabilities: {}, protocolVersion: '2026-01-26' } });`;

const VIEWS = {
  stuck: [
    APPS,
    `<p>Waiting</p><script>${SEND}
      addEventListener('message', ({ data }) => data.method && document.body.append(data.method));
      send({ id: 1, method: 'ui/initialize', params: { clientInfo: {}, appCapabilities: {}, protocolVersion: '2026-01-26' } });
    </script>`,
  ],
  careless: [
    APPS,
    `<body style="min-height:100vh"><img alt="" src="https://images.invalid/a.png"><form><button>Save</button></form>
    <img alt="" src="logo.png"><button onclick="confirm('Sure?')">Delete</button><a href="help" target="_blank">Help</a>
    <button onclick="Object.assign(document.createElement('a'), { href: 'data:,a', download: 'a.txt' }).click()">Download</button>
    <script>${HANDSHAKE}
      new ResizeObserver(() => send({ method: 'ui/notifications/size-changed', params: { height: document.documentElement.scrollHeight } })).observe(document.body);
    </script><script>localStorage.getItem('draft')</script>`,
  ],
  skybridge: [
    'text/html+skybridge',
    `<p>café</p><script>
    const draw = () => { document.querySelector('p').textContent = 'café ' + (openai.toolOutput?.city ?? ''); };
    addEventListener('openai:set_globals', draw); draw();</script>`,
  ],
};

const CLASSIC = `<button onclick="parent.postMessage({ type: 'prompt', payload: { prompt: 'More, please' } }, '*')">Ask</button>`;

serveStdio(() => {
  const server = new McpServer({ name: 'handmade', version: '1' });
  const annotations = { readOnlyHint: true };

  for (const [name, [mimeType, html]] of Object.entries(VIEWS)) {
    const uri = `ui://handmade/${name}`;
    const blob = Buffer.from(`<!doctype html>${html}`).toString('base64');
    server.registerResource(name, uri, { mimeType }, () => ({ contents: [{ uri, mimeType, blob }] }));
    server.registerTool(name, { annotations, _meta: { ui: { resourceUri: uri } } }, () => ({
      content: [{ type: 'text', text: 'Oslo' }],
      structuredContent: { city: 'Oslo' },
    }));
  }
  server.registerTool('classic', { annotations }, () => ({
    content: [
      { type: 'resource', resource: { uri: 'ui://handmade/classic', mimeType: 'text/html', text: CLASSIC } },
    ],
  }));
  return server;
});
