import { getAt } from '#shared/bindings/path.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import { percentEncode } from '#shared/text/percent-encode.ts';
import type { Host } from '../host.ts';
import type { Peer } from './json-rpc.ts';

/** What an MCP Apps host may do besides tools and context. It is an add-on, since fields alone ask for none of it. */
export function appsRequests(peer: Peer, offered: JsonObject): Partial<Host> {
  async function ask(method: string, params: JsonObject) {
    if ((await peer.request(method, params)).isError) throw new Error('The host declined.');
  }

  // Hosts on MCP-UI's AppRenderer take messages without declaring that, so one is always tried.
  const methods: Partial<Host> = {
    sendMessage: (text) => ask('ui/message', { role: 'user', content: [{ type: 'text', text }] }),
  };
  if (offered.downloadFile) {
    methods.download = ({ name, mimeType, text }) =>
      ask('ui/download-file', {
        contents: [{ type: 'resource', resource: { uri: `file:///${percentEncode(name)}`, mimeType, text } }],
      });
  }
  if (offered.serverResources) {
    methods.readResource = async (uri) =>
      toText(getAt(await peer.request('resources/read', { uri }), ['contents', 0, 'text']));
  }
  if (offered.openLinks) methods.openLink = (url) => ask('ui/open-link', { url });
  return methods;
}
