import { z } from 'zod';
import { messageOf } from '../../error-message.ts';
import { asObject, isObject, type JsonObject } from '../../json.ts';
import { parseInput } from '../../project/input-error.ts';
import { variable, variableName } from '../variables.ts';
import { refuse } from './refuse.ts';
import { splitWords } from './split-words.ts';
import { type NewServer, nameOfAddress, nameOfCommand } from './typed-server.ts';

const STRING = String.raw`("(?:[^"\\\n]|\\.)*")`;
const COMMENTS = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const LAST_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*(?:[}\]]|$))`, 'g');

const value = z
  .union([z.string(), z.number(), z.boolean()])
  .transform((each) => withOurVariables(String(each)));
const values = z.record(z.string(), value).nullish();

const entrySchema = z.object({
  name: z.string().optional(),
  type: z.string().optional(),
  transport: z.unknown().optional(),
  command: value.optional(),
  args: z.array(value).nullish(),
  env: values,
  cwd: value.nullish(),
  url: value.optional(),
  serverUrl: value.optional(),
  httpUrl: value.optional(),
  headers: values,
});

/** The servers in a host's JSON: all of its file, its list of servers, or one entry. */
export function readHostConfig(text: string): NewServer[] {
  const config = parseLoosely(text);
  if (isEntry(config)) return [serverOf(config)];

  const listed =
    config.mcpServers ?? config.servers ?? asObject(config.mcp).servers ?? config.context_servers;
  const entries = listed
    ? Object.entries(asObject(listed))
    : Object.entries(config).filter(([, each]) => isEntry(each));
  if (entries.length === 0)
    refuse(
      'This JSON names no server. Expected "mcpServers" or "servers", with a "command" or a "url" in each entry.',
    );

  const enabled = entries.filter(([, entry]) => asObject(entry).disabled !== true);
  return (enabled.length > 0 ? enabled : entries).map(([name, entry]) => serverOf(entry, name));
}

function isEntry(entry: unknown): boolean {
  return ['command', 'url', 'serverUrl', 'httpUrl'].some((key) => typeof asObject(entry)[key] === 'string');
}

/** Hosts allow comments and last commas, and people copy an entry without the braces around it. */
function parseLoosely(text: string): JsonObject {
  const json = text
    .replace(/^```\w*|```$/g, '')
    .replace(COMMENTS, (found, string) => string ?? found.replace(/./g, ' '))
    .replace(LAST_COMMAS, (_, string) => string ?? ' ');
  let parsed: unknown;
  try {
    parsed = JSON.parse(/^\s*"/.test(json) ? `{${json}}` : json);
  } catch (error) {
    // The parser's own message may quote a secret.
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? ` at line ${json.slice(0, Number(position)).split('\n').length}` : '';
    refuse(
      `This is not valid JSON${where}. Look for a missing comma, quote or brace, or a single \\ in a path.`,
    );
  }
  return isObject(parsed) ? parsed : refuse('Expected a JSON object, such as {"mcpServers": {…}}.');
}

function serverOf(written: unknown, key?: string): NewServer {
  const entry = parseInput(entrySchema, written, key ? [key] : []);
  const { command, args, env, cwd, headers } = entry;
  const name = key || entry.name;
  const url = entry.url ?? entry.serverUrl ?? entry.httpUrl;

  if (command) {
    // Some hosts take a whole line as the command. A path with spaces in it is not one.
    const isLine = !args?.length && /^[\w.-]+ /.test(command);
    const [program = command, ...rest] = isLine ? splitWords(command) : [command, ...(args ?? [])];
    return {
      type: 'command',
      name: name ?? nameOfCommand([program, ...rest]),
      command: program,
      ...(rest.length > 0 && { args: rest }),
      ...(env && Object.keys(env).length > 0 && { env }),
      ...(cwd && { cwd }),
    };
  }
  if (!url) refuse('This server needs a "command" or a "url".', key);

  const ownName = nameOfAddress(url, key);
  const kind = entry.type ?? String(entry.transport);
  const transport = kind === 'sse' ? 'sse' : undefined;
  return {
    type: 'url',
    name: name ?? ownName,
    url,
    ...(transport && { transport }),
    ...(headers && { headers }),
  };
}

/** Each host has its own way to name a variable. */
function withOurVariables(text: string): string {
  return text
    .replace(/\$\{(?:env:)?(\w+)(?::-[^}]*)?\}/g, (_, name: string) => variable(name))
    .replace(/\$\{input:([^}]+)\}/g, (_, id: string) => variable(variableName(id)))
    .replaceAll(variable('workspaceFolder'), '.')
    .replaceAll(variable('userHome'), () => variable('HOME'));
}
