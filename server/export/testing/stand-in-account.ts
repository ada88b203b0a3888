import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../testing/scratch-folder.ts';

interface Run {
  step: string;
  args: string[];
  stdin?: string;
  config?: string;
}

/** A PATH that holds only Node and the stand-in `fly`, so that a real one cannot be reached. */
export function standInAccount() {
  const bin = scratchFolder();
  const file = join(bin, 'state.json');
  symlinkSync(process.execPath, join(bin, 'node'));
  symlinkSync(fileURLToPath(new URL('stand-in-fly.js', import.meta.url)), join(bin, 'fly'));
  writeFileSync(file, JSON.stringify({ apps: [], secrets: [], volumes: [], runs: [] }));

  /** The runs since this was last called. */
  function takeRuns(): Run[] {
    const state = JSON.parse(readFileSync(file, 'utf8'));
    writeFileSync(file, JSON.stringify({ ...state, runs: [] }));
    return state.runs;
  }
  return { env: { PATH: bin, FLY_STATE: file }, takeRuns };
}
