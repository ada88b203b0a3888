/** How a host reaches a server: by starting it, or at an address. */
export type Connection = { command: string; args: string[] } | { url: string };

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
  const json = (key: string, entry: object) => JSON.stringify({ [key]: { [name]: entry } }, null, 2);
  // Claude Desktop's file takes only commands, and its connectors cannot reach this machine.
  const started = isUrl ? { command: 'npx', args: ['-y', 'mcp-remote', connection.url] } : connection;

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
        ? `claude mcp add --transport http ${name} ${connection.url.includes('?') ? `"${connection.url}"` : connection.url}`
        : `claude mcp add ${name} -- ${[connection.command, ...connection.args].join(' ')}`,
      language: 'sh',
    },
    {
      host: 'VS Code',
      steps: 'Add this to .vscode/mcp.json in your workspace.',
      config: json('servers', { type: isUrl ? 'http' : 'stdio', ...connection }),
      language: 'json',
    },
    {
      host: 'Cursor',
      steps: 'Add this to .cursor/mcp.json, in your project or your home folder.',
      config: json('mcpServers', connection),
      language: 'json',
    },
    {
      host: 'Goose',
      steps: 'Add this to ~/.config/goose/config.yaml, and restart Goose.',
      config: gooseConfig(name, connection),
      language: 'yaml',
    },
    { host: 'ChatGPT', steps: chatGptSteps(connection) },
  ];
}

function gooseConfig(name: string, connection: Connection): string {
  const reach =
    'url' in connection
      ? { type: 'streamable_http', uri: connection.url }
      : { type: 'stdio', cmd: connection.command, args: connection.args };
  const lines = Object.entries({ name, description: name, enabled: true, ...reach }).map(
    ([key, value]) => `    ${key}: ${JSON.stringify(value)}`,
  );
  return ['extensions:', `  ${name}:`, ...lines].join('\n');
}

function chatGptSteps(connection: Connection): string {
  if ('url' in connection && connection.url.startsWith('https:'))
    return "Turn on developer mode in ChatGPT's settings, and add this address with no authentication.";
  const [expose, path] =
    'url' in connection
      ? ['Export the project and put a tunnel or a proxy in front of that', 'Start the export with --port']
      : ['Put a tunnel or a proxy in front of this server', 'Start it with --port'];
  return `ChatGPT reaches only public HTTPS addresses. ${expose}. ${path}, and name the public host in MCP_ALLOWED_HOSTS. Then turn on developer mode in ChatGPT's settings, and add the address that ends in /mcp.`;
}
