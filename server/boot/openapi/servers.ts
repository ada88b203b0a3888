import { asObject, type JsonObject } from '#shared/json.ts';
import { SETTING_LENGTH } from '#shared/project/connection-schema.ts';
import { refusal } from '../../import/refusal.ts';
import { labelOf, type Operation } from './operations.ts';
import { listOf, textOf } from './parse-description.ts';

/** The address that most operations are at, and those that are at or under it. A connection has only one. */
export function placed(
  all: Operation[],
  root: JsonObject,
  from: string | undefined,
  notes: string[],
): { url?: string; operations: Operation[] } {
  const servers = all.map((operation) =>
    serverOf(operation, root, from && URL.canParse(from) ? from : undefined),
  );
  const url = commonest(servers);
  if (!url) return { operations: all };

  const operations = all.flatMap((operation, index) => {
    const server = servers[index] ?? url;
    if (`${server}/`.startsWith(`${url}/`))
      return { ...operation, path: server.slice(url.length) + operation.path };
    notes.push(
      `${labelOf(operation)} was left out: It is at another server, ${server}. Import it by itself.`,
    );
    return [];
  });
  return { url, operations };
}

function serverOf({ item, written }: Operation, root: JsonObject, from?: string): string | undefined {
  const listed = [asObject(written).servers, item.servers, root.servers]
    .map(listOf)
    .find(({ length }) => length);
  const candidates = listed?.map(filledIn) ?? [swaggerServer(root, from)];
  return candidates.map((candidate) => usable(candidate, from)).find(Boolean);
}

function commonest(servers: (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>();
  for (const server of servers) if (server) counts.set(server, (counts.get(server) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** An address that the user gave. Throws if it cannot be a connection's. */
export function checkedBase(baseUrl: string): string {
  const text = baseUrl.trim();
  if (/^\$\{\w+\}/.test(text)) return text;
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw refusal('The base URL must be an address that starts with http:// or https://.');
  const { username, password } = new URL(text);
  if (username || password)
    throw refusal('The base URL holds a user or a password. Leave those out, and set them as variables.');
  return text.replace(/\/+$/, '');
}

function filledIn(server: unknown): string {
  const { url = server, variables } = asObject(server);
  return textOf(url).replace(/\{([^{}]+)\}/g, (whole, name: string) => {
    const variable = asObject(asObject(variables)[name]);
    const value = variable.default ?? listOf(variable.enum)[0];
    return value === undefined ? whole : textOf(value);
  });
}

/** With no host, as in a later version with no servers, the API is where its description came from. */
function swaggerServer({ host, basePath, schemes }: JsonObject, from?: string): string {
  const path = textOf(basePath).replace(/^\/?/, '/');
  if (!textOf(host)) return path;
  if (/^https?:\/\//.test(textOf(host))) return textOf(host).replace(/\/$/, '') + path;

  const offered = listOf(schemes).map(textOf);
  const isPlain = offered.length > 0 ? !offered.includes('https') : from?.startsWith('http:');
  return `${isPlain ? 'http' : 'https'}://${textOf(host)}${path}`;
}

function usable(address: string, from?: string): string | undefined {
  // Braces that are left would also let a description name an environment variable.
  if (/[{}<>\s]/.test(address)) return undefined;
  const lacksScheme =
    /^([\w-]+\.)+[a-z]{2,}(:\d+)?(\/|$)/i.test(address) || (!from && address.startsWith('//'));
  const whole = lacksScheme ? `https://${address.replace(/^\/\//, '')}` : address || '/';
  if (!URL.canParse(whole, from)) return undefined;

  const { protocol, origin, pathname } = new URL(whole, from);
  const fits = origin.length + pathname.length <= SETTING_LENGTH;
  return fits && /^https?:$/.test(protocol) ? origin + pathname.replace(/\/+$/, '') : undefined;
}
