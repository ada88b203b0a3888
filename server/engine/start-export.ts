import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { parseArgs } from 'node:util';
import { messageOf } from '#shared/error-message.ts';
import { moveRecords } from './collections/open-records.ts';
import { loadPart } from './run/load-part.ts';
import { type ExportOptions, openExport, readExport } from './run/open-export.ts';
import { reply } from './transports/refusal.ts';
import { logToStderr, serve, type Transport } from './transports/serve.ts';

export type { ExportOptions };

const USAGE = {
  stdio: `
  node server.js --stdio                 for a host on this machine`,
  http: `
  node server.js --port N [--host H]     Streamable HTTP at /mcp
      [--allow-unauthenticated]          beyond loopback, for anyone`,
  records: `
  node server.js --move-records          from data/ to the PostgreSQL of DATABASE_URL`,
};

const FLAGS = {
  stdio: { type: 'boolean' },
  port: { type: 'string' },
  host: { type: 'string' },
  'allow-unauthenticated': { type: 'boolean' },
  'move-records': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface StartOptions extends ExportOptions {
  /** Both by default. */
  transports?: Transport[];
}

/** The entry of an export's engine: serves the project in a folder, as the command line says. */
export async function start({ transports = ['stdio', 'http'], ...options }: StartOptions): Promise<void> {
  try {
    const { values: flags } = parseArgs({ options: FLAGS });
    if (flags.help)
      return console.log(`Usage:${transports.map((each) => USAGE[each]).join('')}${USAGE.records}`);

    logToStderr();
    if (flags['move-records']) return await moveRecords(readExport(options.folder));
    const allowUnauthenticated = flags['allow-unauthenticated'];
    await serve(await openExport(options), { ...flags, allowUnauthenticated }, transports);
  } catch (error) {
    console.error(messageOf(error));
    process.exit(1);
  }
}

/** The same server as a request handler, for a platform that does the listening and has no lasting disk. */
export function createHandler(
  options: ExportOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  async function open(): Promise<RequestListener> {
    const run = await openExport(options, { hasDisk: false });
    return (await loadPart('HTTP', import('./transports/platform-handler.ts'))).platformHandler(run);
  }

  // There is no start to stop, so each request is told what is wrong with the settings.
  const opened = open().catch((error: unknown): RequestListener => {
    console.error(messageOf(error));
    // An error from the owner's code may hold anything.
    const told =
      error instanceof Error && error.cause
        ? 'The server could not start. Its log says why.'
        : messageOf(error);
    return (_request, response) => reply(response, 503, { error: told, code: 'NOT_CONFIGURED' });
  });
  return async (request, response) => (await opened)(request, response);
}
