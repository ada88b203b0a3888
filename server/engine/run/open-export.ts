import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { commandNotices } from '#shared/connections/describe.ts';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import type { AuthMode } from '../auth/settings.ts';
import { openRecords, type RecordsOptions } from '../collections/open-records.ts';
import { createEngine } from '../engine.ts';
import type { Handler, Handlers } from '../handlers.ts';
import { trustingReach } from '../reach.ts';
import { parseJsonBytes } from '../read-json.ts';
import { createLogger } from './log.ts';
import type { Run } from './run.ts';
import { loadEnvFile } from './variables.ts';

export interface ExportOptions {
  /** The folder that holds project.json and views/. */
  folder: URL;
  /** Called once `.env` is loaded and `console` writes to stderr, since a module may use both as it loads. */
  loadHandlers(): Promise<{ handlers?: unknown }>;
  /** What a caller must show over HTTP. Left out, the variables that are set decide. */
  auth?: AuthMode;
}

/** An export's project and settings, with the folder of its records. */
export function readExport(folder: URL): Required<RecordsOptions> {
  const [root, { env }] = [fileURLToPath(folder), process];
  loadEnvFile(join(root, '.env'), env);
  const project = parseProject(parseJsonBytes(readFileSync(join(root, 'project.json')), 'project.json'));
  return { project, env, log: createLogger(env), folder: env.MCP_DATA_DIR || join(root, 'data') };
}

/** An export, ready to be served. */
export async function openExport(
  { folder, loadHandlers, auth }: ExportOptions,
  { hasDisk } = { hasDisk: true },
): Promise<Run> {
  const read = readExport(folder);
  const { project, env, log } = read;
  for (const notice of commandNotices(project)) log.warn(notice);

  const views = join(fileURLToPath(folder), 'views');
  const pages = new Map(project.views.map(({ id }) => [id, readFileSync(join(views, `${id}.html`), 'utf8')]));
  const loaded = await loadHandlers().catch((cause: unknown) => {
    throw new Error(`handlers.js could not be loaded: ${messageOf(cause)}`, { cause });
  });
  const handlers = usableHandlers(loaded.handlers, project);
  const records = await openRecords({ ...read, folder: hasDisk ? read.folder : env.MCP_DATA_DIR });
  log.debug('Loaded', { handlers: Object.keys(handlers), records: records.place });

  const engine = createEngine({
    project,
    handlers,
    reach: trustingReach(env),
    collections: records.collections,
    htmlOf: ({ id }) => pages.get(id) ?? '',
  });
  return { engine, project, env, log, auth, closeRecords: records.close };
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
