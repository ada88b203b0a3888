import type { NewConnection } from '../add-tools.ts';
import { refuse } from './refuse.ts';
import { splitWords } from './split-words.ts';

/** A connection to an MCP server. */
export type NewServer = Extract<NewConnection, { type: 'command' | 'url' }>;

const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s;
const LOCAL_ADDRESS = /^(localhost|127\.0\.0\.1|\[::1\]):\d+(\/|$)/;
const RUNNERS =
  /^(npx|bunx|uvx?|pipx|pnpm|npm|yarn|node|deno|bun|tsx|python[\d.]*|py|docker|podman|java|dotnet|go|cmd|run|exec|dlx|tool)$/i;
const FLAGS_WITH_VALUES =
  /^(\/c|-[ev]|--(env|volume|mount|name|from|with|directory|import|python|env-file))$/;
const PLAIN_NAMES = /^(index|main|server|cli|app|dist|build|src|bin|lib|mcp|api|www|\.*)$/i;

/** An address, with any `--header` after it, or else a command line. */
export function readTypedServer(text: string): NewServer {
  const typed = LOCAL_ADDRESS.test(text) ? `http://${text}` : text.replace(/^\$ +/, '');
  // An address holds & and ; with no quotes around them.
  const [, address, rest = ''] = /^["']?([a-z][a-z\d+.-]+:\/\/[^\s"']*)["']?(.*)$/is.exec(typed) ?? [];
  if (!address) return commandOf(splitWords(typed));

  const headers = headersIn(splitWords(rest));
  return {
    type: 'url',
    name: nameOfAddress(address),
    url: address,
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
  };
}

/** A short name for the server at an address. Refuses an address that cannot be called. */
export function nameOfAddress(address: string, path = ''): string {
  if (address.startsWith('${')) return 'server';
  const host = /^https?:\/\/(?:[^/?#]*@)?(\[[\da-f:]+\]|[^\s/?#:]+)(:(\d{1,5}|\$\{\w+\}))?([/?#]|$)/i.exec(
    address,
  )?.[1];
  if (!host) refuse('Expected an address such as https://example.com/mcp.', path);
  if (!/[a-z]\.[a-z]/i.test(host)) return host;
  return host.split('.').find((label) => !PLAIN_NAMES.test(label)) ?? host;
}

/** The package or the script that a command runs, without its folder or version. */
export function nameOfCommand(words: string[]): string {
  const stems = words
    .filter(
      (word, at) =>
        !/^(-|\/c$)/.test(word) && (words[at - 1] === '/c' || !FLAGS_WITH_VALUES.test(words[at - 1] ?? '')),
    )
    .map((word) => word.split(/[/\\]/).map((part) => part.replace(/(?<=.)[@:].*$|\.\w{1,4}$/, '')));
  const own = stems.find((parts) => !RUNNERS.test(parts.at(-1) ?? '')) ?? [];
  return own.findLast((part) => !PLAIN_NAMES.test(part) && !part.includes('$'))?.slice(0, 60) ?? 'server';
}

function commandOf(line: string[]): NewServer {
  const words = line[0] === 'env' ? line.slice(1) : line;
  const start = words.findIndex((word) => !ASSIGNMENT.test(word));
  const [command, ...args] = start < 0 ? [] : words.slice(start);
  if (!command) refuse('There is no command here. Enter one such as: npx -y some-server');

  const env = words.slice(0, start).map((word) => ASSIGNMENT.exec(word)?.slice(1) ?? []);
  return {
    type: 'command',
    name: nameOfCommand([command, ...args]),
    command,
    ...(args.length > 0 && { args }),
    ...(env.length > 0 && { env: Object.fromEntries(env) }),
  };
}

function headersIn([flag, header = '', ...rest]: string[]): [string, string][] {
  if (flag === undefined) return [];
  const [, name, value = ''] = /^([\w-]+):\s*(.*)$/.exec(header) ?? [];
  if (!/^(-H|--header)$/.test(flag) || !name)
    refuse('Only headers may follow an address, each as --header "Name: value".');
  return [[name, value], ...headersIn(rest)];
}
