import { accessSync, constants, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskReason } from '../engine/disk-fault.ts';

/** Inside the folder, so that it is on the same disk. */
export const STAGING = '.export-new';

/**
 * Writes files aside, and only then lets `place` move them in, so that a full disk spoils nothing.
 * `touched` names what else `place` will change.
 */
export function stagedWrite(
  folder: string,
  files: Record<string, string | Uint8Array>,
  place: (staging: string) => void,
  touched: string[] = [],
): void {
  const staging = join(folder, STAGING);
  let made: string | undefined;
  try {
    rmSync(staging, { recursive: true, force: true });
    made = mkdirSync(staging, { recursive: true });
    for (const path of [...Object.keys(files), ...touched]) requireWritable(dirname(join(folder, path)));
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(staging, path)), { recursive: true });
      writeFileSync(join(staging, path), content);
    }
  } catch (cause) {
    if (made) rmSync(made, { recursive: true, force: true });
    throw new Error(`Cannot write to ${folder}: ${diskReason(cause)}. Nothing in it was changed.`, { cause });
  }

  place(staging);
  rmSync(staging, { recursive: true, force: true });
}

function requireWritable(folder: string): void {
  if (existsSync(folder)) accessSync(folder, constants.W_OK);
}
