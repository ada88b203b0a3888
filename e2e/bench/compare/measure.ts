import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cleanEnv } from '#server/testing/processes.ts';

export const CLI = resolve('dist/cli.js');

export interface Row {
  measure: string;
  unit: string;
  ours: number;
  beside: string;
  theirs: number;
  /** The target for ours over theirs. */
  most: number;
}

/** The median of each contender. They take turns, each going first as often, so that a slow spell falls on all. */
export async function inTurns(rounds: number, contenders: (() => Promise<number>)[]): Promise<number[]> {
  const samples = contenders.map((): number[] => []);
  for (const warmUp of contenders) await warmUp();
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const at = (round + turn) % contenders.length;
      samples[at].push(await contenders[at]());
    }
  }
  return samples.map(median);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Exports a project with the built command, and gives its server.js. */
export function exported(project: unknown, within: string): string {
  const folder = mkdtempSync(join(within, 'export-'));
  execFileSync(process.execPath, [CLI, 'export', '--output-dir', folder], {
    input: JSON.stringify(project),
    env: cleanEnv(),
    stdio: 'pipe',
  });
  return join(folder, 'server.js');
}
