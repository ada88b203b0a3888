import { Console } from 'node:console';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import type { Engine } from '../engine.ts';
import { createMcpServer } from '../mcp-server.ts';
import { type Listening, parsePort } from './listen.ts';

export interface TransportFlags {
  stdio?: boolean;
  port?: string;
  host?: string;
}

/** Serves an engine as the flags and the environment say, until the process ends. */
export async function serve(engine: Engine, flags: TransportFlags, env: NodeJS.ProcessEnv): Promise<void> {
  if (flags.stdio && flags.port !== undefined) throw new Error('Choose --stdio or --port, not both.');
  if (flags.stdio) return serveOverStdio(engine);

  const port = flags.port ?? env.PORT;
  if (!port) throw new Error('Say how to serve: --stdio, or --port N for Streamable HTTP.');

  // Loaded here, so that a start over stdio does not pay for it.
  const { serveHttp } = await import('./http.ts');
  const listening = await serveHttp(engine, {
    host: flags.host ?? '127.0.0.1',
    port: parsePort(port, flags.port === undefined ? 'PORT' : '--port'),
    apiKey: env.MCP_API_KEY,
    allowedHosts: env.MCP_ALLOWED_HOSTS?.toLowerCase().match(/[^\s,]+/g) ?? [],
  });
  closeOnSignal({ close: () => listening.close().then(engine.close) });
  console.error(`Serving "${engine.name}" at ${listening.url}/mcp`);
}

function serveOverStdio(engine: Engine): void {
  serveStdio(() => {
    const server = createMcpServer(engine, { listChanged: Boolean(engine.onChange) });
    engine.onChange?.(() =>
      Promise.allSettled([server.sendToolListChanged(), server.sendResourceListChanged()]),
    );
    return server;
  });
  // A host ends a server by closing its stdin, or by going away. The servers behind this one go with it.
  for (const event of ['end', 'close']) process.stdin.once(event, engine.close);
  process.stdout.once('error', engine.close);
  closeOnSignal(engine);
}

/** Lets requests under way finish before the process ends. */
export function closeOnSignal({ close }: Pick<Listening, 'close'>): void {
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => close().finally(() => process.exit()));
}

/** Over stdio, stdout belongs to the protocol, and one `console.log` in a handler would break it. */
export function logToStderr(): void {
  globalThis.console = new Console(process.stderr);
}
