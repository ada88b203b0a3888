import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

/** `auto` picks the 2026 protocol, and `legacy` the initialize handshake. */
export type Era = 'legacy' | 'auto';

function clientOf(mode: Era, options = {}) {
  return new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode }, ...options });
}

/** Starts a Node program with `--stdio`, and connects the official client to it. */
export async function connectStdio(args: string | string[], mode: Era = 'legacy') {
  const client = clientOf(mode);
  const command = process.execPath;
  await client.connect(
    new StdioClientTransport({ command, args: [args, '--stdio'].flat(), stderr: 'ignore' }),
  );
  return client;
}

/** Connects the official client over Streamable HTTP. */
export async function connectHttp(url: string, mode: Era = 'auto', headers = {}, options = {}) {
  const client = clientOf(mode, options);
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }));
  return client;
}
