import { Console } from 'node:console';
import { messageOf } from '#shared/error-message.ts';
import { loadPart } from '../run/load-part.ts';
import { checkVariables, type Run } from '../run/run.ts';
import { graceMsIn, type Serving, stopOnSignal } from '../run/stop-on-signal.ts';
import { type Listening, parsePort } from './listen.ts';

export type Transport = 'stdio' | 'http';

export interface TransportFlags {
  stdio?: boolean;
  port?: string;
  host?: string;
  allowUnauthenticated?: boolean;
}

const WAYS = { stdio: '--stdio', http: '--port N for Streamable HTTP' };

/** Serves a project as the flags and the environment say, until the process ends. Only the transport in use is loaded. */
export async function serve(
  run: Run,
  flags: TransportFlags,
  transports: Transport[] = ['stdio', 'http'],
): Promise<void> {
  const graceMs = graceMsIn(run.env);
  const transport = chosenTransport(flags, run.env, transports);
  checkVariables(run, transport === 'http');
  outliveRejections(run);
  const stopping = (serving: Serving) => stopOnSignal(run, serving, graceMs);
  if (transport === 'stdio')
    return stopping((await loadPart('stdio', import('./stdio.ts'))).serveOverStdio(run));

  const listening = await (await loadPart('HTTP', import('./http.ts'))).serveOverHttp(run, {
    host: flags.host ?? '127.0.0.1',
    port: parsePort(flags.port ?? run.env.PORT ?? '', flags.port === undefined ? 'PORT' : '--port'),
    allowUnauthenticated: flags.allowUnauthenticated,
  });
  stopping(listening);
  const url = `${listening.url}/mcp`;
  run.log.info(`Serving at ${url} (${run.engine.name})`, { url, auth: listening.auth });
}

/** A handler may start work that it does not wait for. If that fails, Node would end every caller's call. */
function outliveRejections({ log }: Run): void {
  process.on('unhandledRejection', (error) =>
    log.error('A promise failed, and nothing was waiting for it.', {
      reason: (error instanceof Error && error.stack) || messageOf(error),
    }),
  );
}

function chosenTransport(flags: TransportFlags, env: NodeJS.ProcessEnv, offered: Transport[]): Transport {
  if (flags.stdio && flags.port !== undefined) throw new Error('Choose --stdio or --port, not both.');
  const hasPort = flags.port !== undefined || (env.PORT && offered.includes('http'));
  const asked = flags.stdio ? 'stdio' : hasPort ? 'http' : undefined;
  if (asked && offered.includes(asked)) return asked;
  if (!asked && !offered.includes('http')) return 'stdio';

  const ways = offered.map((each) => WAYS[each]).join(', or ');
  throw new Error(
    asked ? `This server was exported without ${asked}. Use ${ways}.` : `Say how to serve: ${ways}.`,
  );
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
