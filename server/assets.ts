import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Packs } from '#shared/resource/packs.ts';
import { lazy } from './engine/lazy.ts';

/** The same address from this file and from the bundle in dist/. */
const DIST = new URL('../dist/', import.meta.url);

/** Files by path: under `base` those of every export, and under a type of source those that only it needs. */
export type ExportParts = Record<string, Record<string, string> | undefined>;

/** What `npm run build` has made. */
export interface Assets {
  clientDir: string;
  importWorker: URL;
  packs(): Packs;
  exportFiles(): ExportParts;
}

/** Reads each built file when it is first needed. */
export function createAssets(): Assets {
  return {
    clientDir: fileURLToPath(new URL('client', DIST)),
    importWorker: new URL('import-worker.js', DIST),
    packs: lazy(() => readBuilt('view/packs.json')),
    exportFiles: lazy(() => readBuilt('engine/files.json')),
  };
}

function readBuilt<T>(path: string): T {
  try {
    return JSON.parse(readFileSync(new URL(path, DIST), 'utf8'));
  } catch (cause) {
    throw new Error(`dist/${path} is missing or damaged. Run "npm run build".`, { cause });
  }
}
