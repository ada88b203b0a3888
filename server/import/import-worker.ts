// The entry of the thread that reads a file, so that the studio goes on answering meanwhile.

import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '#shared/project/input-error.ts';
import { checkHeap } from './heap-guard.ts';
import { runImport } from './import-job.ts';
import type { WorkerMessage } from './importer.ts';

const send = (message: WorkerMessage) => parentPort?.postMessage(message);

try {
  const { about, rows, file } = await runImport(workerData, (done) => {
    checkHeap();
    send({ done });
  });
  // One at a time, since the main thread stands still while it takes in a message.
  for (const part of rows) send({ kind: 'rows', part });
  for (const part of file) send({ kind: 'file', part });
  send({ about });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ issues: error.issues });
}
