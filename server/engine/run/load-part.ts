import { asObject } from '#shared/json.ts';

/** Code that an export may have been made without. */
export function loadPart<T>(name: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    if (asObject(cause).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error(`This server was exported without ${name}. Export it again with that.`, { cause });
  });
}
