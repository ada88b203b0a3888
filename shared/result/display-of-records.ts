import { getAt } from '../bindings/path.ts';
import { isBlank, isObject, type JsonObject, toText } from '../json.ts';
import { type Cell, type Display, isCell, type Spot } from './display.ts';
import { isMeasureName } from './measures.ts';
import { hintsAt, labelAt, spotAt } from './spot.ts';

const MOST_COLUMNS = 10;
const LONGEST_CELL = 80;
const MOST_BARS = 30;
const NAMES = ['title', 'name', 'full_name', 'label', 'login', 'username', 'subject', 'path', 'key', 'id'];
const DATE = /^\d{4}-\d\d(-\d\d|$)/;

/** The value that names a record, if one does. */
export function nameOf(record: unknown): string | undefined {
  return NAMES.map((key) => getAt(record, [key]))
    .filter(isCell)
    .map(toText)
    .find(Boolean);
}

/** Records as a table. `isWhole` is false if some of what they hold did not fit. */
export function tableOf(records: JsonObject[], spot: Spot): { table: Display; isWhole: boolean } {
  const all = keysOf(records);
  const keys = bestKeys(all, records);
  const rows = records.map((record) =>
    Object.fromEntries(keys.map((key) => [key, cellOf(getAt(record, [key]))])),
  );
  const columns = keys.map((name) => {
    const isName = !isMeasureName(name) && records.some((record) => typeof record[name] === 'number');
    const asIs = isName || hintsAt(spotAt(spot, name)).format === 'text';
    return { name, label: labelAt(spot, name), ...(asIs && { format: 'text' as const }) };
  });

  const fits = (value: unknown) =>
    (isCell(value) || isCellList(value)) && toText(value).length <= LONGEST_CELL;
  const isWhole = keys.length === all.length && records.every((record) => Object.values(record).every(fits));
  return { table: { kind: 'table', rows, columns }, isWhole };
}

/** A chart of records that are little more than a label or a date and some amounts. */
export function chartOf(records: JsonObject[], spot: Spot): Display | undefined {
  const keys = keysOf(records);
  const column = (key: string) => records.map((record) => record[key]);
  const isAmount = (key: string) =>
    isMeasureName(key) && column(key).every((cell) => cell === null || typeof cell === 'number');
  const amounts = keys.filter((key) => isAmount(key) && new Set(column(key)).size > 1);
  const x = keys.find(
    (key) =>
      column(key).every((cell) => typeof cell === 'string' || /year/i.test(key)) &&
      new Set(column(key)).size === records.length,
  );
  const [first] = amounts;
  if (!x || !first || records.length < 3 || keys.length - amounts.length > 2) return undefined;

  const isTime = /year/i.test(x) || column(x).every((cell) => DATE.test(toText(cell)));
  if (!isTime && records.length > MOST_BARS) return undefined;
  // Amounts of very different sizes would flatten each other on one axis.
  const size = (key: string) =>
    column(key).reduce((most: number, cell) => Math.max(most, Math.abs(Number(cell))), 0);
  const shown = amounts
    .filter((key) => size(key) <= size(first) * 5 && size(key) >= size(first) / 5)
    .slice(0, 4);
  const rows = records.map((record) =>
    Object.fromEntries(
      [x, ...shown].map((key) => [labelAt(spot, key), key === x ? toText(record[key]) : record[key]]),
    ),
  );
  return {
    kind: 'chart',
    chart: isTime ? 'line' : 'bar',
    rows,
    x: labelAt(spot, x),
    y: shown.map((key) => labelAt(spot, key)),
  };
}

/** Whether a value is a list of plain values. */
export function isCellList(value: unknown): value is Cell[] {
  return Array.isArray(value) && value.every(isCell);
}

function keysOf(records: JsonObject[]): string[] {
  const filled = records.flatMap((record) => Object.keys(record).filter((key) => !isBlank(record[key])));
  const wanted = new Set(filled);
  return [...new Set(records.flatMap(Object.keys))].filter((key) => wanted.has(key));
}

/** Of too many columns, names and short values say the most, and addresses and nested data the least. */
function bestKeys(keys: string[], records: JsonObject[]): string[] {
  if (keys.length <= MOST_COLUMNS) return keys;
  function cost(key: string) {
    const sample = records.find((record) => !isBlank(record[key]))?.[key];
    if (NAMES.includes(key)) return 0;
    if (!isCell(sample)) return nameOf(sample) ? 1 : 3;
    return /^https?:|^.{80}|\n/.test(toText(sample)) || /.(_id|Id)$/.test(key) ? 2 : 1;
  }
  const best = keys.toSorted((a, b) => cost(a) - cost(b)).slice(0, MOST_COLUMNS);
  return keys.filter((key) => best.includes(key));
}

function cellOf(value: unknown): Cell {
  if (value === undefined || isCell(value)) return value ?? null;
  if (isObject(value))
    return (
      nameOf(value) ??
      Object.entries(value)
        .map(([key, inner]) => `${key}: ${toText(inner)}`)
        .join(', ')
    );
  const items: unknown[] = [value].flat();
  const names = items.map((item) => (isCell(item) ? toText(item) : nameOf(item)));
  return names.includes(undefined)
    ? `${items.length} item${items.length === 1 ? '' : 's'}`
    : names.join(', ');
}
