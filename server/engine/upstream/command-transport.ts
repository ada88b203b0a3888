import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import {
  type JSONRPCMessage,
  ReadBuffer,
  serializeMessage,
  type Transport,
} from '@modelcontextprotocol/client';
import { getDefaultEnvironment, StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { messageOf } from '#shared/error-message.ts';
import { asObject } from '#shared/json.ts';
import { LIMITS } from '#shared/limits.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import { lazy } from '../lazy.ts';
import { guardGroup } from './process-group.ts';

/** How long the last output of a process may take to arrive once it has ended. */
const LAST_WORDS_MS = 100;

type Command = ConnectionOf<'command'>;

/** Hears what only the process can tell. */
export interface Witness {
  stderr(text: string): void;
  /** Such as "exited with code 1". */
  ended(how: string): void;
}

/** A transport to a command, which gets no more of the environment than it needs to run, and its own `env`. */
export function commandTransport(command: Command, witness: Witness): Transport {
  if (command.cwd && !existsSync(command.cwd))
    throw new Error(`There is no folder ${command.cwd} to run it in.`);
  return process.platform === 'win32'
    ? new WindowsTransport(command, witness)
    : new GroupTransport(command, witness);
}

/** The SDK's transport ends only the process that it started. This one starts a process group, and ends all of it. */
class GroupTransport implements Transport {
  onclose?: Transport['onclose'];
  onerror?: Transport['onerror'];
  onmessage?: Transport['onmessage'];

  readonly #command: Command;
  readonly #witness: Witness;
  readonly #lines = new ReadBuffer({ maxBufferSize: LIMITS.upstreamMessageBytes });
  #child?: ChildProcessWithoutNullStreams;
  #endGroup?: () => Promise<void>;

  constructor(command: Command, witness: Witness) {
    this.#command = command;
    this.#witness = witness;
  }

  async start(): Promise<void> {
    const { command, args = [], env, cwd } = this.#command;
    const child = spawn(command, args, { cwd, env: { ...getDefaultEnvironment(), ...env }, detached: true });
    this.#child = child;
    this.#endGroup = child.pid ? guardGroup(child.pid) : undefined;

    child.stdout.on('data', (chunk: Buffer) => this.#read(chunk));
    child.stderr.setEncoding('utf8').on('data', this.#witness.stderr);
    // A broken pipe means that it has ended, which is reported below.
    child.stdin.on('error', () => {});
    child.once('exit', async (code, signal) => {
      this.#witness.ended(signal ? `was ended by ${signal}` : `exited with code ${code}`);
      await Promise.race([once(child, 'close'), delay(LAST_WORDS_MS)]);
      await this.close();
    });

    await once(child, 'spawn').catch((cause: unknown) => {
      throw new Error(whyNotStarted(command, cause), { cause });
    });
  }

  async send(message: JSONRPCMessage): Promise<void> {
    this.#child?.stdin.write(serializeMessage(message));
  }

  readonly close = lazy(async () => {
    const child = this.#child;
    child?.stdin.end();
    queueMicrotask(() => this.onclose?.());
    await this.#endGroup?.();
    for (const pipe of [child?.stdin, child?.stdout, child?.stderr]) pipe?.destroy();
  });

  #read(chunk: Buffer): void {
    try {
      this.#lines.append(chunk);
    } catch {
      this.#witness.ended(`sent a message of over ${LIMITS.upstreamMessageBytes / 2 ** 20} MB`);
      return void this.close();
    }
    for (;;) {
      try {
        const message = this.#lines.readMessage();
        if (!message) return;
        this.onmessage?.(message);
      } catch {
        // Some servers log JSON to stdout, between their messages.
      }
    }
  }
}

/** Windows has no process groups, and `npx` is a script there, which the SDK knows how to start. */
class WindowsTransport extends StdioClientTransport {
  constructor({ command, args, env, cwd }: Command, witness: Witness) {
    super({ command, args, env, cwd, stderr: 'pipe', maxBufferSize: LIMITS.upstreamMessageBytes });
    this.stderr?.on('data', (chunk) => witness.stderr(String(chunk)));
  }

  override async close(): Promise<void> {
    const { pid } = this;
    if (pid) await new Promise((resolve) => execFile('taskkill', ['/pid', String(pid), '/T', '/F'], resolve));
    await super.close();
  }
}

function whyNotStarted(command: string, error: unknown): string {
  switch (asObject(error).code) {
    case 'ENOENT':
      return `The command ${command} was not found. Install it, or give its full path.`;
    case 'EACCES':
      return `${command} may not be run. Make it executable, or put the program that runs it first.`;
    default:
      return `${command} could not be started: ${messageOf(error)}`;
  }
}
