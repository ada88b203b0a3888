import { Worker } from 'node:worker_threads';
import type { StoredDataset } from '#shared/api/datasets.ts';
import type { Found } from '#shared/connections/add-tools.ts';
import { isObject } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { InputError, type Issue } from '#shared/project/input-error.ts';
import type { Packed } from '../store/dataset-store.ts';
import { outOfMemory } from './heap-guard.ts';
import type { ImportJob } from './import-job.ts';
import { refusal } from './refusal.ts';

/** The worker refuses a file long before its old generation is full. A small young one saves 36 MB. */
const HEAP = { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 12 };

/** An OpenAPI description, and the address that it came from. */
export interface DescriptionJob {
  source: { bytes: Uint8Array };
  from: string | undefined;
}

export type Job = ImportJob | DescriptionJob;

type Report = { done: number } | { kind: 'rows' | 'file'; part: string };

export type WorkerMessage = Report | { result: StoredDataset | Found } | { issues: Issue[] };

/** Reads files on another thread, which takes over their bytes. Rejects with an `InputError` if one is refused. */
export interface Importer {
  table(job: ImportJob, onProgress: (done: number) => void, signal: AbortSignal): Promise<Packed>;
  description(job: DescriptionJob, signal: AbortSignal): Promise<Found>;
}

/** Files take turns, which bounds the memory that reading them takes. */
export function createImporter(workerFile: URL, seconds: number = CALL_LIMITS.importSeconds): Importer {
  let turn: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(job: Job, signal: AbortSignal, hear?: (report: Report) => void): Promise<Result> {
    const result = turn.then(() => inWorker<Result>(workerFile, job, seconds, signal, hear));
    turn = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  return {
    description: inTurn,
    async table(job, onProgress, signal) {
      const parts: Pick<Packed, 'rows' | 'file'> = { rows: [], file: [] };
      const about = await inTurn<StoredDataset>(job, signal, (report) =>
        'done' in report ? onProgress(report.done) : parts[report.kind].push(report.part),
      );
      return { ...parts, about };
    },
  };
}

function inWorker<Result>(
  file: URL,
  job: Job,
  seconds: number,
  signal: AbortSignal,
  hear?: (report: Report) => void,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(file, {
    workerData: job,
    execArgv: [],
    resourceLimits: HEAP,
    transferList: ownBuffers(job),
  });
  let timer: NodeJS.Timeout;

  return new Promise<Result>((resolve, reject) => {
    const tooSlow = `Reading this file takes more than the limit of ${seconds} seconds. Split it, or leave some out.`;
    timer = setTimeout(() => reject(refusal(tooSlow)), seconds * 1000);
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.on('error', (error) => reject(isOutOfMemory(error) ? outOfMemory() : error));
    worker.on('message', (message: WorkerMessage) => {
      if ('result' in message) resolve(message.result as Result);
      else if ('issues' in message) reject(new InputError(message.issues));
      else hear?.(message);
    });
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}

/** Handing the bytes over saves a copy. Small ones share their buffer with others, and must stay. */
function ownBuffers({ source }: Job): ArrayBuffer[] {
  if (!('bytes' in source)) return [];
  const { buffer, length } = source.bytes;
  return buffer instanceof ArrayBuffer && length > 0 && buffer.byteLength === length ? [buffer] : [];
}

function isOutOfMemory(error: unknown): boolean {
  return isObject(error) && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
