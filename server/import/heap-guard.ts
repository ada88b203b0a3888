import { getHeapStatistics } from 'node:v8';
import { CALL_LIMITS } from '#shared/limits.ts';
import { collectGarbage } from '../collect-garbage.ts';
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
  // Garbage must not count.
  collectGarbage();
  if (isOver()) throw outOfMemory();
}

/** Gives back what reading a large file took. */
export function shrinkHeap(): void {
  if (isOver(CALL_LIMITS.importHeapBytes / 2)) collectGarbage();
}

function isOver(bytes: number = CALL_LIMITS.importHeapBytes): boolean {
  return getHeapStatistics().used_heap_size > bytes;
}
