import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

/** What goes before a command to run it under some restriction. */
export type Wrapper = string[];

/** Windows has neither the limit nor the permissions. */
export const canConfine = process.platform !== 'win32';

/** No file may grow past this, which a program meets as it would a full disk. */
export function withFileLimit(bytes: number): Wrapper {
  return ['sh', '-c', `ulimit -f ${Math.ceil(bytes / 512)} && exec "$@"`, 'sh'];
}

/** Root keeps its uid, and so can read the checkout wherever that is, but loses its right to ignore permissions. */
export const BOUND_BY_PERMISSIONS: Wrapper =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];

/** Takes the right to write from a folder, until the test ends or the function that it gives is called. */
export function lockFolder(folder: string): () => void {
  const unlock = () => chmodSync(folder, 0o700);
  chmodSync(folder, 0o500);
  onTestFinished(unlock);
  return unlock;
}

/** Every file below a folder, with its bytes as text. */
export function contentsOf(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path));
  return Object.fromEntries(
    paths.map((path) => [
      relative(folder, path),
      statSync(path).isFile() ? readFileSync(path, 'latin1') : '',
    ]),
  );
}
