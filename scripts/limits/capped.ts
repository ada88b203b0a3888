import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { type Running, startListening } from '#server/testing/processes.ts';

export const CLI = resolve('dist/cli.js');
const MOST_MB = 512;
/** Time is counted on the processor, which a busy machine does not stretch. The clock only catches a hang. */
const HANG_SECONDS = 180;
const TICKS_IN_SECOND = 100;
const WATCH_MS = 50;

/** Something to do to a server, which asserts what it answers. */
export interface Trial {
  name: string;
  /** The processor time that the server may spend on it. */
  seconds: number;
  /** Its own cap on memory, in place of `MOST_MB`. */
  megabytes?: number;
  run(url: string): Promise<void>;
}

/** Trials that share one process, so its memory is capped over them all. */
export interface Series {
  start(folder: string): Promise<Running>;
  trials: Trial[];
}

/** The built studio, with an empty database and no rate limit in the way. */
export function startStudio(folder: string, env: Record<string, string> = {}): Promise<Running> {
  const allowances = ['GENERATE', 'STORE', 'STUDIO'].map((name) => [
    `MCP_RATE_LIMIT_${name}_PER_MIN`,
    '100000',
  ]);
  const settings = { ...Object.fromEntries(allowances), STUDIO_DATA_DIR: folder, ...env };
  return startListening([CLI, '--port', '0'], folder, settings);
}

/** Prints a line for each trial, and says whether all passed. */
export async function runSeries({ start, trials }: Series): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), 'mcp-ui-studio-limits-'));
  const server = await start(folder);
  try {
    let isPassed = true;
    for (const trial of trials) if (!(await passes(trial, server))) isPassed = false;
    return isPassed;
  } finally {
    await server.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}

async function passes(trial: Trial, server: Running): Promise<boolean> {
  let before = 0;
  const over = new AbortController();

  function withinCaps() {
    const { megabytes, seconds } = usageOf(server);
    assert.ok(megabytes < (trial.megabytes ?? MOST_MB), `It took ${megabytes} MB, which is over its cap.`);
    assert.ok(seconds - before < trial.seconds, `It took more than ${trial.seconds} s.`);
    return `${String(megabytes).padStart(4)} MB ${(seconds - before).toFixed(1).padStart(5)} s`;
  }

  async function watch() {
    for (let waited = 0; waited < HANG_SECONDS * 1000; waited += WATCH_MS) {
      await delay(WATCH_MS, undefined, { signal: over.signal });
      withinCaps();
    }
    assert.fail('It hangs.');
  }

  try {
    before = usageOf(server).seconds;
    await Promise.race([trial.run(server.url), watch()]);
    console.log(`ok   ${withinCaps()}  ${trial.name}`);
    return true;
  } catch (error) {
    console.log(`FAIL ${trial.name}\n${String(error).slice(0, 1000)}\n${server.printed().slice(-300)}`);
    return false;
  } finally {
    over.abort();
  }
}

/** The kernel's own peak of resident memory, which no sampling can miss, and the time of all threads. */
function usageOf({ pid }: Running): { megabytes: number; seconds: number } {
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  assert.ok(peak, 'The server has ended.');
  return {
    megabytes: Math.round(Number(peak) / 1024),
    seconds: (Number(fields[11]) + Number(fields[12])) / TICKS_IN_SECOND,
  };
}
