import { Worker } from 'node:worker_threads';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { isObject } from '#shared/json.ts';
import { InputError, type Issue } from '#shared/project/input-error.ts';
import type { Packed } from '../store/dataset-store.ts';
import type { ImportJob } from './import-job.ts';

const MOST_MEMORY_MB = 2048;

export type WorkerMessage =
  { done: number } | { kind: 'rows' | 'file'; part: string } | { about: StoredDataset } | { issues: Issue[] };

/** Reads a file on another thread. Rejects with an `InputError` if the file is refused. */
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
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY_MB },
  });
  const parts: Pick<Packed, 'rows' | 'file'> = { rows: [], file: [] };

  return new Promise<Packed>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.on('error', (error) => reject(isOutOfMemory(error) ? tooLarge() : error));
    worker.on('message', (message: WorkerMessage) => {
      if ('done' in message) onProgress(message.done);
      else if ('part' in message) parts[message.kind].push(message.part);
      else if ('about' in message) resolve({ ...parts, about: message.about });
      else reject(new InputError(message.issues));
    });
  }).finally(() => worker.terminate());
}

function isOutOfMemory(error: unknown): boolean {
  return isObject(error) && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}

function tooLarge(): InputError {
  return new InputError([
    {
      path: '',
      message: `Reading this file takes more than ${MOST_MEMORY_MB} MB of memory. Split it, or leave out some columns.`,
    },
  ]);
}
