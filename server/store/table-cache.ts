import { LRUCache } from 'lru-cache';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import type { Cell, DataTable } from '#shared/query/data-table.ts';
import { textSharer } from '#shared/table/share-texts.ts';
import { collectGarbage } from '../collect-garbage.ts';
import { textBytes } from '../engine/memory-size.ts';
import { parseStored } from './storage-fault.ts';

/** A cell's pointer, and its codes in the indexes that queries make. */
const CELL_BYTES = 16;
/** The same for a distinct value. Its text is held again, folded for searching. */
const VALUE_BYTES = 56;
const COLUMN_BYTES = 2000;
const SAMPLE_ROWS = 2000;

const MOST_BYTES = PROCESS_LIMITS.tableBytes;

/** What is stored of a table. */
interface Stored {
  about: StoredDataset;
  parts: AsyncIterable<string> | Iterable<string>;
}

type Find = () => Promise<Stored>;

/** Keeps the tables that were used last. One larger than the cache is still kept, alone. */
export function tableCache(): (key: string, find: Find) => Promise<DataTable> {
  let turn: Promise<unknown> = Promise.resolve();
  const tables = new LRUCache<string, DataTable, Find>({
    maxSize: MOST_BYTES,
    sizeCalculation: (table) => Math.min(MOST_BYTES, tableBytes(table)),
    ignoreFetchAbort: true,
    // Loads take turns, or many at once would pass the bound before any was counted.
    fetchMethod(_key, _stale, { context: find }) {
      const loaded = turn.then(find).then(load);
      turn = loaded.then(ignore, ignore);
      return loaded;
    },
  });

  /** Room is made first, so that a large table is not read beside the one that it replaces. */
  async function load({ about, parts }: Stored): Promise<DataTable> {
    const leastBytes = about.length * about.columns.length * CELL_BYTES;
    const before = tables.calculatedSize;
    for (const key of [...tables.rkeys()])
      if (tables.calculatedSize + leastBytes > MOST_BYTES) tables.delete(key);
    if (before - tables.calculatedSize > MOST_BYTES / 2) collectGarbage();

    const table = await joinParts(about, parts);
    // Its first query builds indexes, which must not come on top of what reading it left.
    if (leastBytes > MOST_BYTES / 2) collectGarbage();
    return table;
  }

  return (key, find) => tables.forceFetch(key, { context: find });
}

/** A table from its stored parts. Equal texts in a column share their memory. */
async function joinParts({ columns, length }: StoredDataset, parts: Stored['parts']): Promise<DataTable> {
  const cells = columns.map(() => new Array<Cell>(length).fill(null));
  const share = textSharer();
  let start = 0;
  for await (const part of parts) {
    const piece: Cell[][] = parseStored(part);
    for (const [at, column] of cells.entries())
      piece[at]?.forEach((cell, row) => {
        column[start + row] = typeof cell === 'string' ? share(cell, at) : cell;
      });
    start += piece[0]?.length ?? 0;
  }
  return { columns: columns.map(({ values: _values, ...column }) => column), cells, length };
}

/** An estimate from an even sample, which errs on the large side: values repeat less in a sample. */
function tableBytes({ cells, length }: DataTable): number {
  const step = Math.max(1, length / SAMPLE_ROWS);
  return cells.reduce((total, column) => {
    const distinct = new Set<Cell | undefined>();
    for (let row = 0; row < length; row += step) distinct.add(column[Math.floor(row)]);

    let bytes = distinct.size * VALUE_BYTES;
    for (const cell of distinct) if (typeof cell === 'string') bytes += 2 * textBytes(cell);
    return total + COLUMN_BYTES + length * CELL_BYTES + Math.ceil(bytes * step);
  }, 1);
}

function ignore(): void {}
