import { once } from 'node:events';
import { fstatSync, writeFileSync } from 'node:fs';
import { diskReason } from '../engine/disk-fault.ts';

/** Writes a command's output. Into a file, Node's own stream drops what does not fit and says nothing. */
export async function print(output: string | Uint8Array): Promise<void> {
  const { fd } = process.stdout;
  try {
    if (fstatSync(fd).isFile()) writeFileSync(fd, output);
    else if (!process.stdout.write(output)) await once(process.stdout, 'drain');
  } catch (cause) {
    throw new Error(`The output is not complete: ${diskReason(cause)}.`, { cause });
  }
}
