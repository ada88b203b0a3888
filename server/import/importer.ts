import { Worker } from 'node:worker_threads';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { isObject } from '#shared/json.ts';
import { InputError, type Issue } from '#shared/project/input-error.ts';
import type { Packed } from '../store/dataset-store.ts';
import { outOfMemory } from './heap-guard.ts';
import type { ImportJob } from './import-job.ts';

/** The worker refuses a file long before its old generation is full. A small young one saves 36 MB. */
const HEAP = { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 12 };

export type WorkerMessage =
  { done: number } | { kind: 'rows' | 'file'; part: string } | { about: StoredDataset } | { issues: Issue[] };

/** Reads a file on another thread, which takes over its bytes. Rejects with an `InputError` if the file is refused. */
export type Importer = (
  job: ImportJob,
  onProgress: (done: number) => void,
  signal: AbortSignal,
) => Promise<Packed>;

/** Files take turns, which bounds the memory that reading them takes. */
export function createImporter(workerFile: URL): Importer {
  let turn: Promise<unknown> = Promise.resolve();

  return (job, onProgress, signal) => {
    const result = turn.then(() => inWorker(workerFile, job, onProgress, signal));
    turn = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  };
}

function inWorker(
  file: URL,
  job: ImportJob,
  onProgress: (done: number) => void,
  signal: AbortSignal,
): Promise<Packed> {
  signal.throwIfAborted();
  const worker = new Worker(file, {
    workerData: job,
    execArgv: [],
    resourceLimits: HEAP,
    transferList: ownBuffers(job),
  });
  const parts: Pick<Packed, 'rows' | 'file'> = { rows: [], file: [] };

  return new Promise<Packed>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.on('error', (error) => reject(isOutOfMemory(error) ? outOfMemory() : error));
    worker.on('message', (message: WorkerMessage) => {
      if ('done' in message) onProgress(message.done);
      else if ('part' in message) parts[message.kind].push(message.part);
      else if ('about' in message) resolve({ ...parts, about: message.about });
      else reject(new InputError(message.issues));
    });
  }).finally(() => worker.terminate());
}

/** Handing the bytes over saves a copy. Small ones share their buffer with others, and must stay. */
function ownBuffers({ source }: ImportJob): ArrayBuffer[] {
  if (!('bytes' in source)) return [];
  const { buffer, length } = source.bytes;
  return buffer instanceof ArrayBuffer && length > 0 && buffer.byteLength === length ? [buffer] : [];
}

function isOutOfMemory(error: unknown): boolean {
  return isObject(error) && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
