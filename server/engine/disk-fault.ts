import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';

const REASONS: [RegExp, string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG)$/, 'the disk is full'],
  [/^EROFS$/, 'the disk is read-only'],
  [/^(EACCES|EPERM)$/, 'permission was denied'],
  [/^(ENOTDIR|EEXIST)$/, 'a file is where a folder should be'],
  [/^EISDIR$/, 'a folder is where a file should be'],
];

/** Why a file could not be used, as the end of a sentence. */
export function diskReason(error: unknown): string {
  const code = isObject(error) ? String(error.code) : '';
  return REASONS.find(([codes]) => codes.test(code))?.[1] ?? messageOf(error);
}
