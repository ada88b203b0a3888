/** How a host reaches a server: by starting it, or at an address, which may need a bearer key. */
export type Connection = { command: string; args: string[] } | { url: string; key?: string };

export interface HostGuide {
  host: string;
  steps: string;
  /** What to paste. */
  config?: string;
  language?: 'json' | 'yaml' | 'sh';
}

/** How to add a server to each host. `name` holds only letters, digits and dashes. */
export function hostGuides(name: string, connection: Connection): HostGuide[] {
  const isUrl = 'url' in connection;
  const json = (key: string, server: object) => JSON.stringify({ [key]: { [name]: server } }, null, 2);
  const headers = isUrl && connection.key ? { Authorization: `Bearer ${connection.key}` } : undefined;
  const header = headers ? ['--header', `Authorization: ${headers.Authorization}`] : [];
  const entry = isUrl ? { url: connection.url, headers } : connection;
  // Claude Desktop's file takes only commands, and its connectors cannot reach this machine.
  const started = isUrl
    ? { command: 'npx', args: ['-y', 'mcp-remote', connection.url, ...header] }
    : connection;

  return [
    {
      host: 'Claude Desktop',
      steps:
        'Open Settings, Developer, Edit Config. Add this to claude_desktop_config.json, and restart Claude.',
      config: json('mcpServers', started),
      language: 'json',
    },
    {
      host: 'Claude Code',
      steps: 'Run this in a terminal. A terminal shows each result as text, not as a view.',
      config: isUrl
        ? `claude mcp add --transport http ${name} ${connection.url.includes('?') ? `"${connection.url}"` : connection.url}${headers ? ` --header "${header[1]}"` : ''}`
        : `claude mcp add ${name} -- ${[connection.command, ...connection.args].join(' ')}`,
      language: 'sh',
    },
    {
      host: 'VS Code',
      steps: 'Add this to .vscode/mcp.json in your workspace.',
      config: json('servers', { type: isUrl ? 'http' : 'stdio', ...entry }),
      language: 'json',
    },
    {
      host: 'Cursor',
      steps: 'Add this to .cursor/mcp.json, in your project or your home folder.',
      config: json('mcpServers', entry),
      language: 'json',
    },
    {
      host: 'Goose',
      steps: 'Add this to ~/.config/goose/config.yaml, and restart Goose.',
      config: gooseConfig(name, connection, headers),
      language: 'yaml',
    },
    ...(isUrl ? [{ host: 'ChatGPT', steps: chatGptSteps(connection.url) }] : []),
  ];
}

function gooseConfig(name: string, connection: Connection, headers?: object): string {
  const reach =
    'url' in connection
      ? { type: 'streamable_http', uri: connection.url, ...(headers && { headers }) }
      : { type: 'stdio', cmd: connection.command, args: connection.args };
  const lines = Object.entries({ name, description: name, enabled: true, ...reach }).map(
    ([key, value]) => `    ${key}: ${JSON.stringify(value)}`,
  );
  return ['extensions:', `  ${name}:`, ...lines].join('\n');
}

function chatGptSteps(url: string): string {
  return url.startsWith('https:')
    ? "Turn on developer mode in ChatGPT's settings, and add this address with no authentication."
    : "ChatGPT reaches only public HTTPS addresses. Export the project and put a tunnel or a proxy in front of that. Start the export with --port, and name the public host in MCP_ALLOWED_HOSTS. Then turn on developer mode in ChatGPT's settings, and add the address that ends in /mcp.";
}
