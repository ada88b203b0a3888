import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { addFoundEdits, type Found, type NewConnection } from '#shared/connections/add-tools.ts';
import { targetOf } from '#shared/connections/describe.ts';
import { readServers } from '#shared/connections/read-servers.ts';
import { variable } from '#shared/connections/variables.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject, parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { readServer } from '../boot/from-server.ts';
import { decodeText } from '../engine/read-json.ts';
import { isStdin, parseNamed, readBytes } from './read-input.ts';
import { type Stage, tell } from './stage.ts';

export interface UpstreamFlags {
  upstream?: string;
  upstreamUrl?: string;
  header?: string[];
  bearerEnv?: string;
  env?: string[];
}

/** What `mod` and `ui` start from: a project, a host's list of servers, a bare URL, or a server named by a flag. */
export async function startingProject(
  file: string | undefined,
  flags: UpstreamFlags,
  stage: Stage,
): Promise<Project> {
  const named = serverFlag(file, flags);
  if (named !== undefined) return fromServers(named, flags, stage);

  const bytes = await readBytes(file);
  const name = isStdin(file) ? 'stdin' : file;
  const text = decodeText(bytes, name).trim();
  // Only a URL or a host's JSON: stray text in a pipe must never be run as a command.
  const namesServers =
    /^https?:\/\/\S+$/i.test(text) ||
    (/^\{.*"(mcpServers|servers)"\s*:/s.test(text.slice(0, 20_000)) && !text.includes('"schemaVersion"'));
  return namesServers ? fromServers(text, flags, stage) : parseNamed(bytes, name, parseProject);
}

/** A project with what was found, named after its first connection. */
export function withFound(found: Found, project = emptyProject(found.connection?.name)): Project {
  tell(found.notes);
  return applyEdits(project, addFoundEdits(project, found).edits);
}

/** Says which variables now stand for the secrets that were typed in. */
export function tellOfSecrets(secrets: Record<string, string>): void {
  const names = Object.keys(secrets).join(', ');
  if (names) console.error(`A project holds no secrets. Set ${names} wherever it runs.`);
}

/** The command or the address that a flag names, if one does. */
export function serverFlag(file: string | undefined, flags: UpstreamFlags): string | undefined {
  if ([file, flags.upstream, flags.upstreamUrl].filter((each) => each !== undefined).length > 1)
    throw new Error('Give only one of a project, --upstream and --upstream-url.');
  if (flags.upstreamUrl !== undefined && !/^https?:\/\//i.test(flags.upstreamUrl))
    throw new Error('--upstream-url takes an address that starts with http:// or https://.');
  return flags.upstream ?? flags.upstreamUrl;
}

/** The servers that a text names. Each is announced as it is taken, and its secrets go into the stage's variables. */
export function* namedServers(text: string, flags: UpstreamFlags, stage: Stage): Generator<Server> {
  for (const server of readServers(text)) {
    const { connection, secrets } = withFlags(server, flags);
    Object.assign(stage.env, secrets);
    tell([
      `${connection.type === 'command' ? 'Running' : 'Connecting to'} ${targetOf({ id: '', ...connection })}`,
    ]);
    yield { connection, secrets };
  }
}

async function fromServers(text: string, flags: UpstreamFlags, stage: Stage): Promise<Project> {
  let project: Project | undefined;
  for (const { connection, secrets } of namedServers(text, flags, stage)) {
    tellOfSecrets(secrets);
    const found = await readServer(connection, stage.reach, stage.signal);
    stage.detail(`${found.tools.length} tools: ${found.tools.map(({ name }) => name).join(', ')}`);
    project = withFound(found, project);
  }
  if (!project) throw new Error('No server is named.');
  return project;
}

type Server = { connection: NewConnection; secrets: Record<string, string> };

function withFlags(
  { connection, secrets }: Server,
  { header = [], bearerEnv, env = [] }: UpstreamFlags,
): Server {
  if (connection.type === 'command') {
    if (header.length > 0 || bearerEnv)
      throw new Error('--header and --bearer-env are for a server at an address.');
    const passed = Object.fromEntries(env.map((name) => [checkedName(name, '--env'), variable(name)]));
    // The project may be run from another folder.
    const isLocal = [connection.command, ...(connection.args ?? [])].some(
      (word) => !isAbsolute(word) && existsSync(word),
    );
    const own = {
      ...(env.length > 0 && { env: { ...connection.env, ...passed } }),
      ...(isLocal && !connection.cwd && { cwd: process.cwd() }),
    };
    return { connection: { ...connection, ...own }, secrets };
  }

  if (env.length > 0) throw new Error('--env is for a server that is started by a command.');
  const lines = [
    ...header,
    ...(bearerEnv ? [`Authorization: Bearer ${variable(checkedName(bearerEnv, '--bearer-env'))}`] : []),
  ];
  if (lines.length === 0) return { connection, secrets };

  // Read again as a host's entry, so that a secret in a header is moved out like any other.
  const headers = { ...connection.headers, ...Object.fromEntries(lines.map(headerOf)) };
  const [again] = readServers(
    JSON.stringify({ mcpServers: { [connection.name]: { url: connection.url, headers } } }),
  );
  return { connection: { ...connection, ...again?.connection }, secrets: { ...secrets, ...again?.secrets } };
}

function headerOf(line: string): [string, string] {
  const [, name, value = ''] = /^([\w-]+):\s*(.*)$/s.exec(line) ?? [];
  if (!name) throw new Error('--header takes "Name: value".');
  return [name, value];
}

function checkedName(name: string, flag: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  throw new Error(`${flag} takes the name of an environment variable, not its value.`);
}
