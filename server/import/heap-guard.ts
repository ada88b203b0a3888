import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CALL_LIMITS } from '#shared/limits.ts';
import { refusal } from './refusal.ts';

/** The error for a file that is within every other limit, but too much to hold. */
export function outOfMemory(): Error {
  return refusal(
    `Reading this file takes more than the limit of ${CALL_LIMITS.importHeapBytes / 2 ** 20} MB of memory. Split it, or leave out some columns.`,
  );
}

/**
 * Throws if this thread holds too much. A worker's own limit cannot be set this low: one large
 * allocation past it ends the whole process.
 */
export function checkHeap(): void {
  if (!isOver()) return;
  // Garbage must not count, and only this flag gives a way to collect it.
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  if (isOver()) throw outOfMemory();
}

function isOver(): boolean {
  return getHeapStatistics().used_heap_size > CALL_LIMITS.importHeapBytes;
}
