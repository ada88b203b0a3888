import type { InputError } from '#shared/project/input-error.ts';
import type { ApiError } from './api-error.ts';
import { inputRefusal } from './error-replies.ts';

/** Why a file was not imported, with advice for someone who picked a file and wrote no request. */
export function importRefusal(error: InputError): ApiError {
  const path = error.issues[0]?.path;
  const hint =
    !path || path === 'schemaVersion'
      ? 'Choose a zip that this version of MCP UI Studio exported, or the project.json inside it.'
      : `Mend ${path} in the project's JSON file and import it again, or choose a fresh export.`;
  return inputRefusal(error, hint);
}
