import { randomBytes } from 'node:crypto';
import { appendFileSync, chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';

export const ENV_FILE = '.env';

const IGNORE_FILES = ['.gitignore', '.dockerignore', '.vercelignore'];

/** A bearer key of 256 bits. */
export function newKey(): string {
  return randomBytes(32).toString('base64url');
}

/** The line of `.env` that holds a key. */
export function keyLine(key: string): string {
  return `MCP_API_KEY=${key}\n`;
}

/** The variables in a folder's `.env`. */
export function envIn(folder: string): NodeJS.ProcessEnv {
  return { ...parseEnv(textAt(join(folder, ENV_FILE))) };
}

/** Adds a new key to a folder's `.env`, unless it has one. Gives whether it did. */
export function addKey(folder: string): boolean {
  if (envIn(folder).MCP_API_KEY) return false;

  // An ignore file that was edited may have lost its line.
  for (const path of IGNORE_FILES.map((name) => join(folder, name)).filter(existsSync))
    if (!/^\/?\.env\*?\s*$/m.test(textAt(path))) addLine(path, `${ENV_FILE}\n`);

  const path = join(folder, ENV_FILE);
  appendFileSync(path, '');
  chmodSync(path, 0o600);
  addLine(path, keyLine(newKey()));
  return true;
}

function addLine(path: string, line: string): void {
  appendFileSync(path, /[^\n]$/.test(textAt(path)) ? `\n${line}` : line);
}

function textAt(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
