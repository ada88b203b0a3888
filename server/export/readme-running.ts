import { exportCommands } from '#shared/export/commands.ts';
import { keepsRecords } from '#shared/export/needs.ts';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { blocks, fenced, table } from './markdown.ts';

/** The README's table of the variables that this export reads. */
export function settingsSection(project: Project, options: ExportOptions): string {
  const hasHttp = servesHttp(options);
  const hasRecords = keepsRecords(project);
  const may = (mode: ExportOptions['auth']) => hasHttp && [mode, 'auto'].includes(options.auth);
  const row = (applies: boolean, name: string, meaning: string) => applies && [`\`${name}\``, meaning];

  const rows = [
    row(may('key'), 'MCP_API_KEY', '`/mcp` then needs `Authorization: Bearer <key>`.'),
    row(may('oauth'), 'MCP_OAUTH_ISSUER', '`/mcp` then needs an OAuth access token from this issuer.'),
    row(
      may('oauth'),
      'MCP_OAUTH_AUDIENCE',
      'The audience that a token must name: the public address of `/mcp`.',
    ),
    row(may('oauth'), 'MCP_OAUTH_JWKS_URL', "The issuer's keys, if its metadata does not name them."),
    row(
      may('none'),
      'MCP_ALLOW_UNAUTHENTICATED',
      'With `1`, it listens beyond loopback though anyone may call it.',
    ),
    row(hasHttp, 'MCP_ALLOWED_HOSTS', 'Host names to accept besides localhost, separated by commas.'),
    row(hasHttp, 'MCP_TRUST_PROXY', 'How many proxies stand in front, so that callers are told apart.'),
    row(hasHttp, 'MCP_RATE_LIMIT_PER_MIN', 'Requests a minute for each caller; 0 for no limit.'),
    row(hasHttp, 'MCP_MAX_BODY_BYTES', 'The largest request.'),
    row(hasHttp, 'PORT', 'Stands in for `--port`.'),
    row(hasRecords, 'MCP_DATA_DIR', 'Where records are kept, instead of `data/`.'),
    row(hasRecords, 'DATABASE_URL', 'Keeps records in PostgreSQL, for many instances or a read-only disk.'),
    row(
      hasRecords,
      'MCP_DATABASE_NAMESPACE',
      "Keeps servers that share a database apart. By default, this one's name.",
    ),
    row(true, 'MCP_LOG_LEVEL', 'How much is logged to stderr, such as `debug` or `warn`.'),
    row(true, 'MCP_SHUTDOWN_SECONDS', 'How long calls get to finish when the server is stopped.'),
  ];
  return blocks(
    '## Settings',
    'Set these in the environment, or in `.env` in this folder.',
    table(['Variable', 'Meaning'], rows),
  );
}

/** A section of the README for each platform that was chosen. */
export function deploySections(project: Project, options: ExportOptions): string {
  const { docker, fly, vercel } = exportCommands(project, options);
  const hasRecords = keepsRecords(project);
  const guard = {
    auto: '`MCP_API_KEY` or the OAuth variables',
    key: '`MCP_API_KEY`',
    oauth: '`MCP_OAUTH_ISSUER` and `MCP_OAUTH_AUDIENCE`',
    none: '`MCP_ALLOW_UNAUTHENTICATED=1`',
  }[options.auth];
  const runsCommand = project.connections.some(({ type }) => type === 'command');
  const section = (title: string, commands: string[], ...notes: (string | false)[]) =>
    commands.length > 0 && blocks(`## ${title}`, fenced('sh', ...commands), notes.filter(Boolean).join(' '));

  return blocks(
    section(
      'Docker',
      docker,
      `\`.env\` must hold ${guard}. It stays out of the image. The port is published to this machine alone.`,
      hasRecords && 'Records are kept in the volume.',
      runsCommand && 'The image has only Node, so add to it what the commands above need.',
    ),
    section(
      'Fly.io',
      fly,
      'This needs the `fly` command, signed in, and a name that nobody else has taken. It prints the address.',
      ['auto', 'key'].includes(options.auth) && 'The first time, it also makes a key and shows it once.',
      options.auth === 'none' && 'Add `--env MCP_ALLOW_UNAUTHENTICATED=1` if anyone may call it.',
    ),
    section(
      'Vercel',
      vercel,
      `In the project's settings on Vercel, set ${guard}.`,
      hasRecords && 'Its disk is read-only, so also set `DATABASE_URL`.',
      runsCommand && 'A function there cannot count on starting the commands above.',
    ),
  );
}
