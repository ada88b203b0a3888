// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is how a connection names a variable.
import { describe, expect, it } from 'vitest';
import { InputError } from '../project/input-error.ts';
import { readServers } from './read-servers.ts';
import { withVariables } from './variables.ts';

const only = (text: string) => readServers(text)[0];
const wordsOf = (text: string) => [only(text).connection.command, ...(only(text).connection.args ?? [])];
const TOKEN = 'a1b2c3d4e5f6a7b8c9d0e1f2';

describe('a command line', () => {
  it.each([
    ['node "/my files/s.js" \'a "b"\' c\\ d ""', ['node', '/my files/s.js', 'a "b"', 'c d', '']],
    [
      '"C:\\Program Files\\node.exe" C:\\s\\ "D:\\a b\\" \\\\nas\\x',
      ['C:\\Program Files\\node.exe', 'C:\\s\\', 'D:\\a b\\', '\\\\nas\\x'],
    ],
    [
      'npx -y \\\n  pkg --dir=~x ~/notes $DIR \'$DIR\' "a|b"',
      ['npx', '-y', 'pkg', '--dir=~x', '${HOME}/notes', '${DIR}', '$DIR', 'a|b'],
    ],
  ])('splits %s', (line, words) => expect(wordsOf(line)).toEqual(words));

  it.each([
    ['npx -y @modelcontextprotocol/server-filesystem@1.2 /tmp', 'server-filesystem'],
    ['node /srv/weather/dist/index.js', 'weather'],
    ['docker run -i --rm -e A ghcr.io/github/github-mcp-server:v1', 'github-mcp-server'],
    ['cmd /c npx -y tides', 'tides'],
    ['https://mcp.example.com/mcp', 'example'],
    ['localhost:3000/mcp', 'localhost'],
  ])('names %s', (line, name) => expect(only(line).connection.name).toBe(name));

  it('keeps settings, and moves secrets out of the environment and the arguments', () => {
    expect(only('API_KEY="s 1" LOG=debug tides --token abcd --port 80 postgres://u:pw@db/x')).toEqual({
      connection: {
        type: 'command',
        name: 'tides',
        command: 'tides',
        env: { API_KEY: '${API_KEY}', LOG: 'debug' },
        args: ['--token', '${TIDES_TOKEN}', '--port', '80', 'postgres://u:${TIDES_PASSWORD}@db/x'],
      },
      secrets: { API_KEY: 's 1', TIDES_TOKEN: 'abcd', TIDES_PASSWORD: 'pw' },
    });
  });
});

describe('an address', () => {
  it('gives up the secrets in its path and query, and is the same once they are filled in', () => {
    const url = `https://example.com/s/${TOKEN}/mcp?api_key=k%2B1&team=a`;
    const { connection, secrets } = only(url);
    expect(connection.url).toBe(
      'https://example.com/s/${EXAMPLE_PATH_KEY}/mcp?api_key=${EXAMPLE_API_KEY}&team=a',
    );
    expect(withVariables(connection, secrets).url).toBe(url);
  });

  it('sends a user and a password as a header', () => {
    expect(only('https://ann:p%40ss@example.com/mcp -H "X-Team: a"')).toMatchObject({
      connection: {
        url: 'https://example.com/mcp',
        headers: { Authorization: 'Basic ${EXAMPLE_TOKEN}', 'X-Team': 'a' },
      },
      secrets: { EXAMPLE_TOKEN: btoa('ann:p@ss') },
    });
  });

  it('takes a password that ends in half of an emoji', () => {
    expect(only('https://ann:\ud83d@example.com/mcp').secrets).toEqual({
      EXAMPLE_TOKEN: btoa('ann:\xef\xbf\xbd'),
    });
  });
});

describe("a host's JSON", () => {
  it('gives each enabled server, with different names for different secrets', () => {
    const mcpServers = {
      a: { command: '/my apps/a', env: { KEY: 'one', PORT: 80, OTHER: TOKEN } },
      b: { command: 'npx -y b', env: { KEY: 'two', TOKEN: '<YOUR_TOKEN>' } },
      c: { type: 'sse', url: 'http://localhost:1/sse', headers: { Authorization: 'Bearer three' } },
      d: { command: 'd', disabled: true },
    };
    expect(readServers(JSON.stringify({ mcpServers }))).toMatchObject([
      { connection: { command: '/my apps/a', env: { PORT: '80' } }, secrets: { KEY: 'one', OTHER: TOKEN } },
      {
        connection: { args: ['-y', 'b'], env: { KEY: '${KEY_2}', TOKEN: '${TOKEN}' } },
        secrets: { KEY_2: 'two' },
      },
      {
        connection: { transport: 'sse', headers: { Authorization: 'Bearer ${C_TOKEN}' } },
        secrets: { C_TOKEN: 'three' },
      },
    ]);
  });

  it("reads VS Code's comments, last commas and inputs", () => {
    const text = `// mine
      { "servers": { /* one */ "gh": { "url": "https://example.com//mcp", // there
        "headers": { "Authorization": "Bearer \${input:gh-token}", "X-Key": "\${env:K}", }, }, } }`;
    expect(readServers(text)).toEqual([
      {
        connection: {
          type: 'url',
          name: 'gh',
          url: 'https://example.com//mcp',
          headers: { Authorization: 'Bearer ${GH_TOKEN}', 'X-Key': '${K}' },
        },
        secrets: {},
      },
    ]);
  });

  it.each([
    '{"command": "tides"}',
    '"tides": {"command": "tides"},',
    '{"mcp": {"servers": {"tides": {"command": "tides"}}}}',
  ])('reads %s', (text) =>
    expect(only(text).connection).toEqual({ type: 'command', name: 'tides', command: 'tides' }),
  );
});

it.each([
  [' ', /Enter a command/],
  ['cd x && node s.js', /shell operator &&/],
  ['node "s.js', /" that is never closed/],
  ['A=1', /no command/],
  ['ws://example.com', /such as https/],
  ['https://', /such as https/],
  ['https://example.com extra', /Only headers/],
  ['{"a": 1\n"key": "hunter2"}', /not valid JSON at line 2/],
  ['[]', /JSON object/],
  ['{"mcpServers": {}}', /names no server/],
  ['{"mcpServers": {"a": {}}}', /^a: .*"command" or a "url"/],
  ['{"mcpServers": {"a": {"command": "x", "args": "y"}}}', /^a\.args: /],
])('refuses %s, and says why', (text, cause) => {
  expect(() => readServers(text)).toThrow(InputError);
  expect(() => readServers(text)).toThrow(cause);
});
