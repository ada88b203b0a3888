import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { AUTH_MODES, TRANSPORTS } from '#shared/export/modes.ts';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import { type Files, jsonFile } from './files.ts';

export const RECEIPT = '.export.json';

/** No step starts with two dots, so a path cannot lead out of the folder. */
const innerPath = z.string().regex(/^\.?[\w-][\w.-]*(\/[\w-][\w.-]*)*$/);

const receiptSchema = z.object({
  transports: z.array(z.enum(TRANSPORTS)),
  auth: z.enum(AUTH_MODES).optional(),
  files: z.record(innerPath, z.string()),
});

/** What an export wrote, so that the next one can tell which files were edited since. */
export type Receipt = z.infer<typeof receiptSchema>;

/** The text of the receipt for some files. */
export function receiptFile(files: Files, options: ExportOptions): string {
  const { transports, auth } = options;
  return jsonFile({ transports, ...(servesHttp(options) && { auth }), files: digestsOf(files) });
}

/** A digest of each file. */
export function digestsOf(files: Files): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, digestOf(text)]));
}

/** Git may change line ends, which is no edit. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

/** Reads the text of a receipt. */
export function parseReceipt(text: string): Receipt {
  return receiptSchema.parse(JSON.parse(text));
}

/** The receipt in a folder. Exports of the first versions have none. */
export function readReceipt(folder: string): Receipt | undefined {
  const path = join(folder, RECEIPT);
  try {
    return existsSync(path) ? parseReceipt(readFileSync(path, 'utf8')) : undefined;
  } catch (cause) {
    throw new Error(`${path} is damaged. Restore it, or delete it and export again.`, { cause });
  }
}
