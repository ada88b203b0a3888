import { EXPORT_PORT } from '#shared/export/commands.ts';
import { keepsRecords } from '#shared/export/needs.ts';
import type { ExportOptions } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import { type Files, jsonFile, linesFile } from './files.ts';

/** The name of the Fly.io volume that holds the records. */
export const VOLUME = 'data';

const HEALTH_CHECK =
  "fetch('http://127.0.0.1:' + process.env.PORT + '/health').then(({ ok }) => process.exit(ok ? 0 : 1))";

/** What stays on this machine when the folder is sent somewhere. */
const PRIVATE = linesFile('.env*', '.git', '/data');

/** For each file that sends the folder somewhere, those that keep secrets, records and code from going along. */
export const GUARDS: Record<string, string[] | undefined> = {
  Dockerfile: ['.dockerignore'],
  'fly.toml': ['.dockerignore'],
  'vercel.json': ['.vercelignore', 'public/robots.txt'],
  'api/index.js': ['vercel.json', '.vercelignore', 'public/robots.txt'],
};

/** A Dockerfile, and what keeps secrets and records out of its image. */
export function dockerFiles(): Files {
  return {
    Dockerfile: linesFile(
      'FROM node:24-slim',
      `ENV NODE_ENV=production PORT=${EXPORT_PORT} MCP_DATA_DIR=/data`,
      'RUN mkdir /data && chown node:node /data',
      'VOLUME /data',
      '',
      'WORKDIR /app',
      'COPY --chown=node:node . .',
      'USER node',
      '',
      `EXPOSE ${EXPORT_PORT}`,
      `HEALTHCHECK --interval=30s --timeout=5s --start-period=10s CMD ["node", "-e", "${HEALTH_CHECK}"]`,
      'CMD ["node", "server.js", "--host", "0.0.0.0"]',
    ),
    '.dockerignore': PRIVATE,
  };
}

/** The configuration of a Fly.io app, which builds the Dockerfile. */
export function flyFiles(project: Project): Files {
  const name = serverName(project.name);
  return {
    'fly.toml': linesFile(
      `app = "${name}"`,
      'kill_signal = "SIGTERM"',
      'kill_timeout = 30',
      '',
      '[env]',
      "  # Fly.io adds the caller's address to X-Forwarded-For, and then the app's own.",
      '  MCP_TRUST_PROXY = "2"',
      '',
      '[http_service]',
      `  internal_port = ${EXPORT_PORT}`,
      '  force_https = true',
      '  auto_stop_machines = "stop"',
      '  auto_start_machines = true',
      '',
      '[[http_service.checks]]',
      '  method = "GET"',
      '  path = "/health"',
      '  interval = "30s"',
      '  timeout = "5s"',
      '  grace_period = "10s"',
      '',
      '[[vm]]',
      '  size = "shared-cpu-1x"',
      '  memory = "512mb"',
      keepsRecords(project) && `\n[mounts]\n  source = "${VOLUME}"\n  destination = "/data"`,
    ),
  };
}

/** One Vercel function that answers every path. */
export function vercelFiles({ auth }: ExportOptions): Files {
  return {
    'api/index.js': linesFile(
      '// The same server as server.js, as a Vercel function.',
      "import { createHandler } from '../engine/engine.js';",
      '',
      'export default createHandler({',
      "  folder: new URL('..', import.meta.url),",
      "  loadHandlers: () => import('../handlers.js'),",
      auth !== 'auto' && `  auth: '${auth}',`,
      '});',
    ),
    'vercel.json': jsonFile({
      framework: null,
      // With no such folder, Vercel would serve project.json and handlers.js to anyone.
      outputDirectory: 'public',
      functions: { 'api/index.js': { maxDuration: 300, includeFiles: '{project.json,views/**,engine/**}' } },
      rewrites: [{ source: '/(.*)', destination: '/api' }],
    }),
    'public/robots.txt': linesFile('User-agent: *', 'Disallow: /'),
    '.vercelignore': PRIVATE,
  };
}
