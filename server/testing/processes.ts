import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Running {
  url: string;
  pid?: number;
  /** All that it has written so far. */
  printed(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** The environment without model keys, so that no test can reach a real model. */
export function cleanEnv(extra: Record<string, string> = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^((ANTHROPIC|OPENAI|MCP|STUDIO)_|(DATABASE|REDIS)_URL$|VERCEL)/.test(name),
  );
  // The settings file of a real home folder may hold a key too.
  const home = join(tmpdir(), 'mcp-ui-studio-no-home');
  return { ...Object.fromEntries(kept), HOME: home, USERPROFILE: home, ...extra } as Record<string, string>;
}

/** Starts a Node program, and waits for it to print the address that it listens on. */
export function startListening(
  args: string[],
  cwd: string,
  env?: Record<string, string>,
  wrapper: string[] = [],
): Promise<Running> {
  const [program = '', ...rest] = [...wrapper, process.execPath, ...args];
  const child = spawn(program, rest, { cwd, env: cleanEnv(env), stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const stop = async (signal?: NodeJS.Signals) => {
    child.kill(signal);
    await exited;
  };

  return new Promise((resolve, reject) => {
    let printed = '';
    let url: string | undefined;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
        url ??= /(http:\/\/[\w.]+:\d+)\S*\s/.exec(printed)?.[1];
        if (url) resolve({ url, pid: child.pid, printed: () => printed, stop });
      });
    }
    exited.then(() => reject(new Error(`${args.join(' ')} ended before it listened:\n${printed}`)));
  });
}
