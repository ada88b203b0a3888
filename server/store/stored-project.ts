import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { GARBLED, parseStored, StorageError } from './storage-fault.ts';

/** A project from the database. It was valid when it was saved, so a refusal is no fault of the request. */
export function storedProject(document: string): Project {
  try {
    return parseProject(parseStored(document));
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const what = `A saved project cannot be read: ${cause.message.replace(/\.?$/, '.')}`;
    throw new StorageError({ ...GARBLED, what }, cause);
  }
}
