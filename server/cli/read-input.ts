import { createReadStream } from 'node:fs';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { parseJsonBytes } from '../engine/read-json.ts';

export type StandardFlag = Pick<Project, 'standard'>;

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
  return parseNamed(await readBytes(file), isStdin(file) ? 'stdin' : file, make);
}

/** The same for bytes that have been read. */
export function parseNamed<T>(bytes: Buffer, name: string, make: (json: unknown) => T): T {
  const json = parseJsonBytes(bytes, name);
  try {
    return make(json);
  } catch (cause) {
    throw cause instanceof InputError ? new Error(`${name}: ${cause.message}`, { cause }) : cause;
  }
}

/** Reads the project that a stage works on. `--standard` takes the place of its own. */
export async function readProject(
  file: string | undefined,
  { standard }: StandardFlag = {},
): Promise<Project> {
  return { ...(await readInput(file, parseProject)), ...(standard && { standard }) };
}

/** The bytes of a file or of stdin. Reading stops as soon as there are more than `most`. */
export async function readBytes(file: string | undefined, most = Infinity): Promise<Buffer> {
  if (isStdin(file) && process.stdin.isTTY) throw new Error('Name a file, or pipe one in.');
  const chunks: Buffer[] = [];
  let size = 0;

  try {
    for await (const chunk of isStdin(file) ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > most) break;
    }
  } catch (cause) {
    const reason = REASONS.get(isObject(cause) && cause.code) ?? messageOf(cause);
    throw new Error(`Cannot read ${isStdin(file) ? 'stdin' : file}: ${reason}.`, { cause });
  }
  return Buffer.concat(chunks);
}
