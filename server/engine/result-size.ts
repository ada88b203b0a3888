import type { Page } from '#shared/query/run-query.ts';

/** No result from a dataset exceeds 100,000 characters. This is its data's share, and the rest is for its words. */
export const DATA_BUDGET = 88_000;

const CLIPPED_LENGTH = 200;

/** The characters that a value adds to a result, which holds it twice: as data, and as JSON in a text. */
export function costOf(value: unknown): number {
  const json = JSON.stringify(value) ?? '';
  return json.length + JSON.stringify(json).length;
}

/** Whether a value's JSON is surely longer than this. It stops there, where writing it all would take a copy. */
export function isFarOver(value: unknown, length: number): boolean {
  const waiting = [value];
  let left = length;
  while (waiting.length > 0 && left >= 0) {
    const each = waiting.pop();
    if (typeof each === 'string') left -= each.length;
    if (typeof each !== 'object' || each === null) continue;
    const entries: unknown[] = Array.isArray(each) ? each : Object.values(each);
    left -= entries.length;
    if (left >= 0) for (const entry of entries) waiting.push(entry);
  }
  return left < 0;
}

/** As many of a page's rows as fit. A first row that is too long by itself has its texts cut short. */
export function fitPage(page: Page, budget: number): Page {
  let left = budget - costOf({ ...page, rows: [] });
  const end = page.rows.findIndex((row) => {
    left -= costOf(row);
    return left < 0;
  });
  if (left >= 0) return page;
  if (end > 0) return { ...page, rows: page.rows.slice(0, end) };

  const cells = Object.entries(page.rows[0] ?? {}).map(([name, cell]) => [name, clipped(cell)]);
  const short = { ...page, rows: [Object.fromEntries(cells)] };
  if (costOf(short) <= budget) return short;
  throw new Error(
    `One row of these ${page.columns.length} columns is too long for a result. Choose fewer columns.`,
  );
}

/** A value, with an ellipsis in place of the end of a long text. */
export function clipped<T>(value: T, length = CLIPPED_LENGTH): T | string {
  return typeof value === 'string' && value.length > length ? `${value.slice(0, length)}…` : value;
}
