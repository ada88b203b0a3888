import { isObject, type JsonObject } from '#shared/json.ts';
import { unguarded } from './parse-json.ts';

/** Something in a JSON value that can be read as rows. */
export interface List {
  /** Such as `result.items`. Empty for the value as a whole. */
  path: string;
  entries: unknown[];
  /** The names of its columns, where a list beside it gives them. */
  header?: string[];
}

const DEEPEST = 8;
const LIKELY = /(^|\.)(data|rows|records|results?|items|values?|features|entries|hits)$/i;
const UNLIKELY = /(^|\.)_?(columns|cols|fields|headers?|schema|meta|metadata|links|errors|warnings)(\.|$)/i;
const HEADER_KEYS = ['columns', 'fields', 'header', 'headers', 'cols'];

/** The lists of rows in a value, the likeliest first. An object that holds none is a row itself. */
export function findLists(root: unknown): List[] {
  const rank = ({ path, entries }: List) =>
    UNLIKELY.test(path) ? 0 : entries.length === 0 ? 1 : LIKELY.test(path) ? 3 : 2;
  const lists = listsIn(root, []).sort((a, b) => rank(b) - rank(a) || b.entries.length - a.entries.length);
  return lists.length > 0 ? lists : [{ path: '', entries: [root] }];
}

function listsIn(value: unknown, keys: string[], header?: string[]): List[] {
  const path = unguarded(keys.join('.'));
  if (Array.isArray(value)) {
    // A page's details, and then its records.
    const [about, records] = value;
    if (value.length === 2 && isObject(about) && Array.isArray(records))
      return listsIn(records, [...keys, '1']);
    const holdsRows = value.some((entry) => typeof entry === 'object' && entry !== null);
    const isList = keys.length === 0 || holdsRows || (value.length === 0 && LIKELY.test(path));
    return isList ? [{ path, entries: value, header }] : [];
  }
  if (!isObject(value) || keys.length > DEEPEST) return [];

  const names = headerIn(value);
  const inner = Object.keys(value).flatMap((key) => listsIn(value[key], [...keys, key], names));
  const keyed = keyedRecords(value);
  // Records by key may each hold a short list of their own.
  if (keyed && inner.every(({ entries }) => entries.length < keyed.entries.length))
    return [{ path, ...keyed }];
  const columns = inner.length === 0 && columnLists(value);
  return columns ? [{ path, ...columns }] : inner;
}

function headerIn(wrapper: JsonObject): string[] | undefined {
  const list = HEADER_KEYS.map((key) => wrapper[key]).find(Array.isArray);
  const names = list?.map((entry) => (isObject(entry) ? (entry.name ?? entry.label ?? entry.id) : entry));
  return names?.map((name) => unguarded(String(name ?? '')));
}

/** `{"city": ["Ayr", "Rye"], "people": [1, 2]}` */
function columnLists(object: JsonObject): Omit<List, 'path'> | undefined {
  const columns = Object.values(object);
  if (!columns.every(Array.isArray) || !columns[0]?.length) return undefined;
  if (columns.some(({ length }) => length !== columns[0]?.length)) return undefined;
  return {
    header: Object.keys(object).map(unguarded),
    entries: columns[0].map((_, row) => columns.map((column) => column[row])),
  };
}

/** `{"a1": {"city": "Ayr"}, "b2": {"city": "Rye"}}`, or as pandas writes columns: `{"city": {"0": "Ayr"}}`. */
function keyedRecords(object: JsonObject): Omit<List, 'path'> | undefined {
  const [keys, records] = [Object.keys(object), Object.values(object)];
  if (records.length < 2 || !records.every(isObject)) return undefined;

  const inner = Object.keys(records[0] ?? {});
  const isAlike = (record: JsonObject) =>
    inner.slice(0, 100).filter((key) => Object.hasOwn(record, key)).length * 2 >= Math.min(100, inner.length);
  if (inner.length === 0 || !records.every(isAlike)) return undefined;

  const isByColumn =
    records.every((record) => Object.keys(record).length === inner.length) &&
    inner.every((key, index) => unguarded(key) === String(index));
  if (isByColumn)
    return { header: keys.map(unguarded), entries: inner.map((key) => records.map((record) => record[key])) };

  const label = records.some((record) => Object.hasOwn(record, 'key')) ? '(key)' : 'key';
  return { entries: records.map((record, index) => ({ [label]: unguarded(keys[index] ?? ''), ...record })) };
}
