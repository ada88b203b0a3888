import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { asObject, type JsonObject } from '#shared/json.ts';

/** An export's server, as its own test runs it. */
export interface ServerProcess {
  child: ChildProcessWithoutNullStreams;
  /** The first line of its log that has a field. Rejects, with what it printed, if it ends first. */
  logged(field: string): Promise<JsonObject>;
  /** Rejects, with what it printed, once it has ended. */
  ended: Promise<never>;
  stop(): Promise<void>;
}

/** Starts `server.js`. Its warnings, and what its handlers print, are passed on. */
export function startServer(file: string, args: string[], env: NodeJS.ProcessEnv): ServerProcess {
  const child = spawn(process.execPath, [file, ...args], { env: { ...env, MCP_LOG_LEVEL: 'debug' } });
  const lines = createInterface(child.stderr);
  const entries: JsonObject[] = [];
  const printed: string[] = [];

  lines.on('line', (line) => {
    const entry = parsed(line);
    entries.push(entry);
    if (!entry.level) printed.push(line);
    // The test reports on its own calls.
    const isNews = /warn|error/.test(String(entry.level)) && !entry.tool && !entry.status;
    if (isNews || (!entry.level && !line.includes('MCP_OAUTH_ISSUER'))) console.error(entry.message ?? line);
  });
  child.stdin.on('error', () => {});
  process.once('exit', () => child.kill());
  const closed = once(child, 'close');
  const ended = closed.then(() => Promise.reject(new Error(`The server stopped. ${printed.join('\n')}`)));
  ended.catch(() => {});

  return {
    child,
    ended,
    async logged(field) {
      for (;;) {
        const found = entries.find((entry) => field in entry);
        if (found) return found;
        await Promise.race([once(lines, 'line'), ended]);
      }
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/** A line as an object, which is empty if the line is none. */
export function parsed(line: string): JsonObject {
  try {
    return asObject(JSON.parse(line));
  } catch {
    return {};
  }
}
