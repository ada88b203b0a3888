import { createHash } from 'node:crypto';
import type { DataTable } from '#shared/query/data-table.ts';

/** Small enough that writing or parsing one part holds up other requests for only a few milliseconds. */
const CELLS_IN_PART = 50_000;
const BYTES_IN_PART = 750_000;

/** A table's cells as pieces of JSON, each some rows of every column. */
export function* partsOfTable({ cells, length }: DataTable): Generator<string> {
  const rows = Math.ceil(CELLS_IN_PART / Math.max(1, cells.length));
  for (let start = 0; start < length; start += rows)
    yield JSON.stringify(cells.map((column) => column.slice(start, start + rows)));
}

/** Bytes as pieces of base64. */
export function partsOfBytes(bytes: Buffer): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_IN_PART) }, (_, part) =>
    bytes.toString('base64', part * BYTES_IN_PART, (part + 1) * BYTES_IN_PART),
  );
}

/** A name for some content, so that storing it again stores nothing. */
export function keyOf(texts: string[]): string {
  return texts
    .reduce((hash, text) => hash.update(text).update('\n'), createHash('sha256'))
    .digest('hex')
    .slice(0, 32);
}
