import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { parseJsonBytes } from '../engine/read-json.ts';

const REASONS = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

/** Whether a file argument stands for stdin. */
export function isStdin(file: string | undefined): file is undefined | '-' {
  return file === undefined || file === '-';
}

/** Reads JSON from a file or stdin, and makes something of it. Every error names where it came from. */
export async function readInput<T>(file: string | undefined, make: (json: unknown) => T): Promise<T> {
  const name = isStdin(file) ? 'stdin' : file;
  const json = parseJsonBytes(await (isStdin(file) ? readStdin() : readNamed(file)), name);
  try {
    return make(json);
  } catch (cause) {
    throw cause instanceof InputError ? new Error(`${name}: ${cause.message}`, { cause }) : cause;
  }
}

/** Reads the project that a stage works on. */
export function readProject(file: string | undefined): Promise<Project> {
  return readInput(file, parseProject);
}

function readStdin(): Promise<Buffer> {
  if (process.stdin.isTTY) throw new Error('Name a file, or pipe one in.');
  return buffer(process.stdin);
}

function readNamed(file: string): Promise<Buffer> {
  return readFile(file).catch((cause: unknown) => {
    const reason = REASONS.get(isObject(cause) && cause.code) ?? messageOf(cause);
    throw new Error(`Cannot read ${file}: ${reason}.`, { cause });
  });
}
