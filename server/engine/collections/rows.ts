import { toText } from '#shared/json.ts';
import type { StoredRecord } from './store.ts';

/** A record as a database holds it. */
export interface RecordRow {
  id: string;
  content: string;
  created_at: string;
  updated_at: string | null;
}

/** What finds a text among the `words` of a row, with `like … escape '!'`. */
export function likePattern(search: string): string {
  return `%${searchable(search).replace(/[!%_]/g, '!$&')}%`;
}

/** The columns that change with a record's values. */
export function contentOf({
  values,
  updatedAt,
}: StoredRecord): Pick<RecordRow, 'content' | 'updated_at'> & { words: string } {
  const words = leavesOf(values).map(searchable).join('\n');
  return { content: JSON.stringify(values), words, updated_at: updatedAt ?? null };
}

/** The record of a row. */
export function recordOf({ id, content, created_at, updated_at }: RecordRow): StoredRecord {
  return {
    id,
    createdAt: created_at,
    ...(updated_at && { updatedAt: updated_at }),
    values: JSON.parse(content),
  };
}

function leavesOf(value: unknown): string[] {
  return typeof value === 'object' && value !== null
    ? Object.values(value).flatMap(leavesOf)
    : [toText(value)];
}

/** Line ends part one value from the next, and a NUL or half a character cannot be stored. */
function searchable(text: string): string {
  return text.toLowerCase().replace(/[\0\n\p{Surrogate}]/gu, ' ');
}
