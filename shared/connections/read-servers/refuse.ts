import { InputError } from '../../project/input-error.ts';

/** Throws an `InputError`. The message never quotes a value, which may be a secret. */
export function refuse(message: string, path = ''): never {
  throw new InputError([{ path, message }]);
}
