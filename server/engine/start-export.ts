import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { commandNotices } from '#shared/connections/describe.ts';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { createFileStore } from './collections/file-store.ts';
import { createEngine } from './engine.ts';
import type { Handler, Handlers } from './handlers.ts';
import { trustingReach } from './reach.ts';
import { parseJsonBytes } from './read-json.ts';
import { logToStderr, serve } from './transports/serve.ts';

const USAGE = `Usage:
  node server.js --stdio                 for a host on this machine
  node server.js --port N [--host H]     Streamable HTTP at /mcp`;

const FLAGS = {
  stdio: { type: 'boolean' },
  port: { type: 'string' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface ExportOptions {
  /** The folder that holds project.json and views/. */
  folder: URL;
  /** Called once `console` writes to stderr, since a module may log as it loads. */
  loadHandlers(): Promise<{ handlers?: unknown }>;
  /** Both by default. */
  transports?: ('stdio' | 'http')[];
  /** What a caller must show over HTTP. Left out, the variables that are set decide. */
  auth?: 'none' | 'key' | 'oauth';
}

/** The same server as a request handler, for a platform that does the listening. */
export function createHandler(_options: Omit<ExportOptions, 'transports'>): RequestListener {
  return (_request, response) => response.writeHead(501).end();
}

/** The entry of an export's engine: serves the project in a folder, as the command line says. */
export async function start(options: ExportOptions): Promise<void> {
  try {
    const { values: flags } = parseArgs({ options: FLAGS });
    if (flags.help) return console.log(USAGE);

    logToStderr();
    await serve(await engineIn(options), flags, process.env);
  } catch (error) {
    console.error(messageOf(error));
    process.exit(1);
  }
}

async function engineIn({ folder, loadHandlers }: ExportOptions) {
  const root = fileURLToPath(folder);
  const project = parseProject(parseJsonBytes(readFileSync(join(root, 'project.json')), 'project.json'));
  for (const notice of commandNotices(project)) console.error(notice);

  const pages = new Map(
    project.views.map(({ id }) => [id, readFileSync(join(root, 'views', `${id}.html`), 'utf8')]),
  );
  const loaded = await loadHandlers().catch((cause: unknown) => {
    throw new Error(`handlers.js could not be loaded: ${messageOf(cause)}`, { cause });
  });

  return createEngine({
    project,
    reach: trustingReach(process.env),
    handlers: usableHandlers(loaded.handlers, project),
    collections: createFileStore(process.env.MCP_DATA_DIR || join(root, 'data'), console.error),
    htmlOf: ({ id }) => pages.get(id) ?? '',
  });
}

function usableHandlers(handlers: unknown, { tools }: Project): Handlers {
  if (!isObject(handlers)) throw new Error('handlers.js must export an object named "handlers".');

  const names = tools.map(({ name }) => name);
  const checked = Object.entries(handlers).map(([name, handler]): [string, Handler] => {
    if (!names.includes(name))
      throw new Error(`handlers.js: no tool is named "${name}". There are ${names.join(', ')}.`);
    if (typeof handler !== 'function') throw new Error(`handlers.js: ${name} must be a function.`);
    return [name, (args, context) => handler(args, context)];
  });
  return Object.fromEntries(checked);
}
