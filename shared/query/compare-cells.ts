import type { Cell } from './data-table.ts';

/** Made on first use, since the first collator of a process takes several milliseconds. */
let collator: Intl.Collator | undefined;

/** Numbers by size, then text as people order it (`item 2` before `item 10`), then empty cells. */
export function compareCells(a: Cell, b: Cell): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  collator ??= new Intl.Collator('en', { numeric: true });
  return kindOf(a) - kindOf(b) || collator.compare(String(a), String(b));
}

function kindOf(cell: Cell): number {
  return cell === null ? 2 : Number(typeof cell !== 'number');
}
