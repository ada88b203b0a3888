import { targetOf } from '#shared/connections/describe.ts';
import { requiredVariablesOf, variablesOf } from '#shared/connections/variables.ts';
import { EXPORT_PORT, exportCommands, neededVariables } from '#shared/export/commands.ts';
import { keepsRecords } from '#shared/export/needs.ts';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { STANDARD_NAMES } from '#shared/resource/standards.ts';
import { serverName } from '#shared/text/names.ts';
import { hostGuides } from '#shared/tools/host-guides.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { blocks, fenced, plain, table } from './markdown.ts';
import { deploySections, settingsSection } from './readme-running.ts';
import { TYPES_FILE } from './types/handler-types.ts';

const SERVER_PATH = '/full/path/to/server.js';
const LOCAL_URL = `http://127.0.0.1:${EXPORT_PORT}/mcp`;

/** An export's README: how to run it, its tools, and the configuration for each host. */
export function exportReadme(project: Project, options: ExportOptions): string {
  const needed = neededVariables(project, options).map((name) => `\`${name}\``);

  return `${blocks(
    `# ${plain(project.name) || serverName(project.name)}`,
    `An MCP server whose tools show their own user interface. It needs Node 20.19 or later, and no install. Its views are for ${STANDARD_NAMES[project.standard ?? 'mcp-apps']} hosts.`,
    fenced('sh', ...exportCommands(project, options).run),
    servesHttp(options) && `On a port, it serves Streamable HTTP at ${LOCAL_URL}.`,
    needed.length > 0 &&
      `It needs ${needed.join(', ')}, from the environment or from \`.env\` in this folder.`,
    toolsSection(project, options),
    connectionsSection(project),
    hostsSection(project, options),
    '## Change it',
    [
      `- \`handlers.js\` is for your own code: a function there replaces a tool's source. \`${TYPES_FILE}\` has its types.`,
      '- `project.json` holds the views and tools. `views/` is built from it, so change a view in MCP UI Studio and export again.',
      ...(keepsRecords(project)
        ? [
            '- `data/` holds the stored records, one JSON Lines file for each collection. Keep it when you update the rest.',
          ]
        : []),
    ].join('\n'),
    settingsSection(project, options),
    deploySections(project, options),
    "The engine's licences are in `engine/`, in the files named `LICENSES`.",
  )}\n`;
}

function toolsSection(project: Project, { auth }: ExportOptions): string {
  const rows = resolveTools(project)
    .filter(({ hidden }) => !hidden)
    .map(({ name, description, visibility, scopes }) => {
      const note = visibility.includes('model') ? '' : ' Only views call it.';
      const needs = auth === 'oauth' && scopes?.length ? ` Scopes: ${plain(scopes.join(' '))}` : '';
      return [`\`${name}\``, plain(description) + note + needs];
    });
  return blocks('## Tools', table(['Tool', 'What it does'], rows));
}

function connectionsSection({ connections, mock }: Project): string {
  if (connections.length === 0) return '';

  const rows = connections.map((connection) => {
    const required = requiredVariablesOf(connection);
    const variables = variablesOf(connection).map(
      (name) => `\`${name}\`${required.includes(name) ? '' : ' (optional)'}`,
    );
    const verb = connection.type === 'command' ? 'Runs' : 'Calls';
    return [plain(connection.name), `${verb} ${plain(targetOf(connection))}`, variables.join(', ') || 'None'];
  });
  return blocks(
    '## What it reaches',
    table(['Name', 'What it does', 'Environment variables'], rows),
    mock && 'Tools answer from their examples until `"mock"` is taken out of `project.json`.',
  );
}

function hostsSection(project: Project, options: ExportOptions): string {
  const hasStdio = options.transports.includes('stdio');
  const hasKey = options.auth === 'key';
  const connection = hasStdio
    ? { command: 'node', args: [SERVER_PATH, '--stdio'] }
    : { url: LOCAL_URL, ...(hasKey && { key: 'YOUR_KEY' }) };
  const guides = hostGuides(serverName(project.name), connection).filter(({ config }) => config);

  return blocks(
    '## Connect a host',
    hasStdio
      ? `Replace \`${SERVER_PATH}\` with where this folder's \`server.js\` is.`
      : `Start the server first.${hasKey ? ' Replace `YOUR_KEY` with the value of `MCP_API_KEY`.' : ''}`,
    ...guides.map(({ host, steps, config = '', language = '' }) =>
      blocks(`### ${host}`, steps, fenced(language, config)),
    ),
    servesHttp(options) &&
      blocks(
        '### ChatGPT',
        "ChatGPT reaches only public HTTPS addresses. Deploy this server, or put a tunnel in front of its port and name the public host in `MCP_ALLOWED_HOSTS`. Then turn on developer mode in ChatGPT's settings, and add the address that ends in /mcp.",
        hasKey && 'ChatGPT has no setting for a bearer key, so it cannot call this server directly.',
      ),
  );
}
