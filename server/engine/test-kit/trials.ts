import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { isOutside } from '#shared/project/outside.ts';
import type { Project } from '#shared/project/schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { missingConnectionVariables } from '../run/variables.ts';
import type { Client } from './connect.ts';
import { sampleArguments } from './sample-arguments.ts';

export const ARGUMENTS_FILE = 'test-arguments.json';
const GIVE = `To require an answer, give its arguments in ${ARGUMENTS_FILE}.`;
const OUTSIDE_MS = 10_000;

/** With neither, the tool answered as it should. */
export interface Outcome {
  failed?: string;
  skipped?: string;
}

export interface Bench {
  project: Project;
  env: NodeJS.ProcessEnv;
  client: Client;
  /** The server's scratch folder of records. */
  dataFolder: string;
  /** Arguments by tool, which the export's owner has chosen. */
  chosen: JsonObject;
}

/** Calls a tool if that is safe: it only reads, or it writes only to the scratch folder, or its owner has asked. */
export function createTrials({
  project,
  env,
  client,
  dataFolder,
  chosen,
}: Bench): (tool: ResolvedTool) => Promise<Outcome> {
  const silent = new Set<string>();

  async function call({ name, source }: ResolvedTool, args: unknown): Promise<Outcome> {
    const { isError, content } = await client.request('tools/call', { name, arguments: args });
    const text = toText(asObject([content].flat()[0]).text);
    const isMeant = source.type === 'examples' && source.examples.some(({ error }) => error === text);
    return isError && !isMeant ? { failed: text || 'It gave an error.' } : {};
  }

  /** A service may be away, or know nothing of made-up arguments. Neither is a fault of this server. */
  async function callOutside(tool: ResolvedTool, args: JsonObject): Promise<Outcome> {
    const service = 'connection' in tool.source ? tool.source.connection : tool.id;
    const late = setTimeout(OUTSIDE_MS, undefined, { ref: false });
    const outcome = silent.has(service) ? undefined : await Promise.race([call(tool, args), late]);
    if (!outcome) silent.add(service);
    // A command is part of the export, so one that does not start is a fault.
    const isCommand = project.connections.some(({ id, type }) => id === service && type === 'command');
    if (isCommand && outcome?.failed?.startsWith('Could not connect')) return outcome;
    const why = outcome ? outcome.failed : 'Its service does not answer.';
    return why ? { skipped: `${why.replace(/\s+/g, ' ').slice(0, 200)} ${GIVE}` } : {};
  }

  /** A change or a deletion needs a record to work on. */
  function recordFor({ source }: ResolvedTool): JsonObject {
    if (source.type !== 'collection' || !/update|delete/.test(source.operation)) return {};
    const record = { id: randomUUID(), createdAt: new Date().toISOString(), values: {} };
    appendFileSync(join(dataFolder, `${source.collection}.jsonl`), `${JSON.stringify(record)}\n`);
    return { id: record.id };
  }

  return async (tool) => {
    const missing = missingConnectionVariables({ ...project, tools: [tool] }, env);
    if (missing.length > 0) return { skipped: `It needs ${missing.join(' and ')}.` };
    if (Object.hasOwn(chosen, tool.name))
      return call(tool, { ...recordFor(tool), ...asObject(chosen[tool.name]) });

    const [reachesOut, hasHandler] = [isOutside(tool.source), client.handlers.includes(tool.name)];
    if ((reachesOut || hasHandler) && !tool.annotations.readOnlyHint)
      return { skipped: `It may change something outside this test. ${GIVE}` };

    const args = sampleArguments(tool, recordFor(tool));
    if (!args) return { skipped: `No made-up arguments pass its checks. ${GIVE}` };
    return reachesOut && !hasHandler ? callOutside(tool, args) : call(tool, args);
  };
}
