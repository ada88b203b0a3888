import { getAt } from '#shared/bindings/path.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Host } from '../host.ts';
import type { Bridge, BridgeListener } from './bridge.ts';
import { connectToParent, type Peer } from './json-rpc.ts';

const HANDSHAKE = {
  appInfo: { name: 'mcp-ui-studio-view', version: '1' },
  appCapabilities: {},
  protocolVersion: '2026-01-26',
};

/** Speaks MCP Apps. The official `App` class is four times the size of a whole form, so this stands in. */
export function connectMcpApps({ onCall, onContext }: BridgeListener): Bridge {
  const onInput = (params: JsonObject) => onCall({ input: asObject(params.arguments) });

  // Handlers are attached before the handshake, because data may follow it at once.
  const peer = connectToParent({
    'ui/notifications/tool-input-partial': onInput,
    'ui/notifications/tool-input': onInput,
    'ui/notifications/tool-result': (result) => onCall({ result }),
    'ui/notifications/tool-cancelled': () => onCall({ cancelled: true }),
    'ui/notifications/host-context-changed': onContext,
    'ui/resource-teardown': () => {},
    ping: () => {},
  });

  let connected = false;
  const host: Host = {
    async callTool(name, args) {
      if (!connected) throw new Error('This view is not connected to an MCP host, so it cannot call tools.');
      return peer.request('tools/call', { name, arguments: args });
    },
    ready: peer.request('ui/initialize', HANDSHAKE).then(({ hostCapabilities, hostContext }) => {
      connected = true;
      Object.assign(host, optionalMethods(peer, asObject(hostCapabilities)));
      onContext(asObject(hostContext));
      peer.notify('ui/notifications/initialized');
    }),
  };

  return { host, reportHeight: (height) => peer.notify('ui/notifications/size-changed', { height }) };
}

function optionalMethods(peer: Peer, offered: JsonObject): Partial<Host> {
  async function ask(method: string, params: JsonObject) {
    if ((await peer.request(method, params)).isError) throw new Error('The host declined.');
  }

  const methods: Partial<Host> = {};
  if (offered.downloadFile) {
    methods.download = ({ name, mimeType, text }) =>
      ask('ui/download-file', {
        contents: [
          { type: 'resource', resource: { uri: `file:///${encodeURIComponent(name)}`, mimeType, text } },
        ],
      });
  }
  if (offered.serverResources) {
    methods.readResource = async (uri) =>
      toText(getAt(await peer.request('resources/read', { uri }), ['contents', 0, 'text']));
  }
  if (offered.message) {
    methods.sendMessage = (text) => ask('ui/message', { role: 'user', content: [{ type: 'text', text }] });
  }
  if (offered.openLinks) methods.openLink = (url) => ask('ui/open-link', { url });
  if (offered.updateModelContext) {
    methods.updateContext = (text) => ask('ui/update-model-context', { content: [{ type: 'text', text }] });
  }
  return methods;
}
