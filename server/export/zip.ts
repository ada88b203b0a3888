import { type ZipOptions, zipSync } from 'fflate';
import type { Files } from './files.ts';
import { ENV_FILE } from './key-file.ts';

/** A fixed local time, so that the same files give the same zip anywhere. */
const MODIFIED = new Date(2026, 0, 1);

/** A Unix file that only its owner may read. */
const PRIVATE: ZipOptions = { os: 3, attrs: 0o100600 * 2 ** 16 };

/** Some files as a zip. */
export function zipOf(files: Files): Buffer {
  const entries = Object.entries(files).map(([path, text]) => [
    path,
    [Buffer.from(text), path === ENV_FILE ? PRIVATE : {}],
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: MODIFIED }));
}
