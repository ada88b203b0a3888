import { isObject, type JsonObject } from '#shared/json.ts';
import type { RawCell } from '#shared/table/raw-cell.ts';
import type { Progress } from '../raw-file.ts';
import { checkShape, refusal } from '../refusal.ts';
import { unguarded } from './parse-json.ts';

/** A key of the records, with the keys of the objects under it. */
interface Field {
  path: string;
  depth: number;
  children: Map<string, Field>;
  cells?: RawCell[];
}

/** Objects that lie deeper stay as JSON text. */
const DEEPEST = 8;

/** Records as columns, in the order in which their keys first come. Nested keys are joined: `address.city`. */
export function flattenRecords(
  records: unknown[],
  onProgress: Progress,
): { header: string[]; cells: RawCell[][] } {
  const root: Field = { path: '', depth: 0, children: new Map() };
  const columns: Field[] = [];

  function put(field: Field, row: number, value: unknown): void {
    if (!field.cells) {
      checkShape(records.length, columns.push(field));
      field.cells = new Array<RawCell>(records.length).fill('');
    }
    field.cells[row] = cellOf(value);
  }

  function walk(parent: Field, row: number, object: JsonObject): void {
    for (const key of Object.keys(object)) {
      const [field, value] = [childOf(parent, key), object[key]];
      if (isObject(value) && field.depth < DEEPEST) walk(field, row, value);
      else put(field, row, value);
    }
  }

  records.forEach((record, row) => {
    walk(root, row, isObject(record) ? record : { value: record });
    onProgress(row / records.length);
  });

  // A null that stands for a missing object needs no column of its own.
  const kept = columns.filter(
    ({ children, cells }) => children.size === 0 || cells?.some((cell) => cell !== ''),
  );
  return { header: kept.map(({ path }) => path), cells: kept.map(({ cells = [] }) => cells) };
}

/** A JSON value as a cell. A list stays as its JSON text. */
export function cellOf(value: unknown): RawCell {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (value === null || value === undefined || (Array.isArray(value) && value.length === 0)) return '';
  try {
    return unguarded(JSON.stringify(value));
  } catch {
    throw refusal('The JSON is nested too deeply to read.');
  }
}

function childOf(parent: Field, key: string): Field {
  const known = parent.children.get(key);
  if (known) return known;
  const path = parent.depth === 0 ? unguarded(key) : `${parent.path}.${unguarded(key)}`;
  const field = { path, depth: parent.depth + 1, children: new Map() };
  parent.children.set(key, field);
  return field;
}
