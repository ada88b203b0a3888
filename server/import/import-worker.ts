// The entry of the thread that reads a file, so that the studio goes on answering meanwhile.

import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '#shared/project/input-error.ts';
import { checkHeap, shrinkHeap } from './heap-guard.ts';
import { type ImportJob, runImport } from './import-job.ts';
import type { DescriptionJob, Job, WorkerMessage } from './importer.ts';

const send = (message: WorkerMessage) => parentPort?.postMessage(message);

async function readTable(job: ImportJob): Promise<void> {
  const { about, rows, file } = await runImport(job, (done) => {
    checkHeap();
    send({ done });
  });
  shrinkHeap();
  // One at a time, since the main thread stands still while it takes in a message.
  for (const part of rows) send({ kind: 'rows', part });
  for (const part of file) send({ kind: 'file', part });
  send({ result: about });
}

async function readDescription({ source, from }: DescriptionJob): Promise<void> {
  const { readOpenapi } = await import('../boot/from-openapi.ts');
  send({ result: readOpenapi(source.bytes, { from }) });
}

try {
  const job: Job = workerData;
  await ('from' in job ? readDescription(job) : readTable(job));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ issues: error.issues });
}
