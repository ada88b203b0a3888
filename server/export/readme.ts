import { targetOf } from '#shared/connections/describe.ts';
import { requiredVariablesOf, variablesOf } from '#shared/connections/variables.ts';
import type { Project } from '#shared/project/schema.ts';
import { STANDARD_NAMES } from '#shared/resource/standards.ts';
import { hostGuides } from '#shared/tools/host-guides.ts';
import { resolveTools } from '#shared/tools/resolve.ts';

const SERVER_PATH = '/full/path/to/server.js';

/** An export's README: how to run it, its tools, and the configuration for each host. */
export function exportReadme(project: Project, serverName: string): string {
  const tools = resolveTools(project)
    .filter(({ hidden }) => !hidden)
    .map(({ name, description, visibility }) => {
      const note = visibility.includes('model') ? '' : ' Only views call it.';
      return `| \`${name}\` | ${plain(description)}${note} |`;
    });
  const hosts = hostGuides(serverName, { command: 'node', args: [SERVER_PATH, '--stdio'] }).map(
    ({ host, steps, config, language }) =>
      `### ${host}\n\n${steps}${config ? `\n\n\`\`\`${language}\n${config}\n\`\`\`` : ''}`,
  );

  return `# ${plain(project.name) || serverName}

An MCP server whose tools show their own user interface. It needs Node 20.19 or later, and no install. Its views are for ${STANDARD_NAMES[project.standard ?? 'mcp-apps']} hosts.

\`\`\`sh
node server.js --stdio       # for a host on this machine
node server.js --port 8080   # Streamable HTTP at http://127.0.0.1:8080/mcp
npm test
\`\`\`

## Tools

| Tool | What it does |
| --- | --- |
${tools.join('\n')}

${connectionsSection(project)}## Connect a host

Replace \`${SERVER_PATH}\` with where this folder's \`server.js\` is.

${hosts.join('\n\n')}

## Change it

- \`handlers.js\` is for your own code: a function there replaces a tool's source.
- \`project.json\` holds the views and tools. \`views/\` is built from it, so change a view in MCP UI Studio and export again.
- \`data/\` holds the stored records, one JSON Lines file for each collection. Keep it when you update the rest.

| Variable | Meaning |
| --- | --- |
| \`MCP_API_KEY\` | \`/mcp\` then needs \`Authorization: Bearer <key>\`. Required to listen beyond loopback with \`--host\`. |
| \`MCP_ALLOWED_HOSTS\` | Host names to accept besides localhost, separated by commas: those of a tunnel or a proxy. |
| \`MCP_DATA_DIR\` | Where records are kept, instead of \`data/\`. |
| \`PORT\` | Stands in for \`--port\`. |

The engine's licences are in \`engine/LICENSES.txt\`.
`;
}

function connectionsSection({ connections, mock }: Project): string {
  if (connections.length === 0) return '';

  const rows = connections.map((connection) => {
    const required = requiredVariablesOf(connection);
    const variables = variablesOf(connection).map(
      (name) => `\`${name}\`${required.includes(name) ? '' : ' (optional)'}`,
    );
    const verb = connection.type === 'command' ? 'Runs' : 'Calls';
    return `| ${plain(connection.name)} | ${verb} ${plain(targetOf(connection))} | ${variables.join(', ') || 'None'} |`;
  });
  const mocked = mock
    ? '\nTools answer from their examples until `"mock"` is taken out of `project.json`.\n'
    : '';
  return `## What it reaches

| Name | What it does | Environment variables |
| --- | --- | --- |
${rows.join('\n')}
${mocked}
`;
}

/** Text on one line, with nothing that Markdown would act on. */
function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&#~$]/g, '\\$&')
    .trim();
}
