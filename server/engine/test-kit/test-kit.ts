import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asObject } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { parseJsonBytes } from '../read-json.ts';
import { loadEnvFile } from '../run/variables.ts';
import type { Transport } from '../transports/serve.ts';
import { type Client, connect } from './connect.ts';
import { ARGUMENTS_FILE, createTrials, type Outcome } from './trials.ts';

const EMPTY = { views: [], tools: [], datasets: [], connections: [] };

export interface TestedExport {
  /** The tools that hosts are offered. */
  tools: ResolvedTool[];
  /** One for each transport. */
  clients: Client[];
  tryTool(tool: ResolvedTool): Promise<Outcome>;
  stop(): Promise<void>;
}

/** What an export's `test.js` stands on: its server, running with scratch records in place of the real ones. */
export async function startForTest(folder: URL): Promise<TestedExport> {
  const here = (name: string) => fileURLToPath(new URL(name, folder));
  const dataFolder = mkdtempSync(join(tmpdir(), 'mcp-test-'));
  process.once('exit', () => rmSync(dataFolder, { recursive: true, force: true }));
  const env = { ...process.env, MCP_DATA_DIR: dataFolder, MCP_STORE: 'files', MCP_SHUTDOWN_SECONDS: '0' };
  loadEnvFile(here('.env'), env);

  const file = here('server.js');
  const clients = await Promise.all(transportsOf(file).map((transport) => connect(file, transport, env)));
  const [client] = clients;
  if (!client) throw new Error('server.js offers no transport.');

  // The server has started, so it has found the project valid.
  const project: Project = {
    ...EMPTY,
    ...JSON.parse(new TextDecoder().decode(readFileSync(here('project.json')))),
  };
  const own = here(ARGUMENTS_FILE);
  const chosen = asObject(existsSync(own) && parseJsonBytes(readFileSync(own), ARGUMENTS_FILE));
  const tools = resolveTools(project).filter(({ hidden }) => !hidden);
  const unknown = Object.keys(chosen).find((name) => !tools.some((tool) => tool.name === name));
  if (unknown) throw new Error(`${ARGUMENTS_FILE}: no tool is named "${unknown}".`);

  return {
    tools,
    clients,
    tryTool: createTrials({ project, env, client, dataFolder, chosen }),
    stop: async () => void (await Promise.all(clients.map(({ stop }) => stop()))),
  };
}

function transportsOf(file: string): Transport[] {
  const usage = execFileSync(process.execPath, [file, '--help'], { encoding: 'utf8' });
  return (['stdio', 'http'] as const).filter((each) =>
    usage.includes(each === 'stdio' ? '--stdio' : '--port'),
  );
}
