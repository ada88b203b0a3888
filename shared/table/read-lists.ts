import { quoted } from '../chart/read-rows.ts';
import { hasHeader, isNumeric } from './find-header.ts';
import { decimalMarkOf, isMissing, parseQuantity } from './parse-number.ts';
import { readColumn } from './read-column.ts';
import { splitCells } from './split-cells.ts';
import { joinList, splitList } from './typed-list.ts';

/** Longer lists are easier to edit as cells. */
const MOST_PAIRS = 31;

/** The two inputs of a typed-in chart. */
export interface Lists {
  values: string;
  labels: string;
}

export interface ReadLists {
  /** As many as the longer list has, so that a preview shows all that was typed. */
  pairs: { label: string; value: number | null }[];
  /** `%`, or the ISO code of a currency. */
  unit?: string;
  badValue?: string;
  /** Set when the counts differ. */
  mismatch?: string;
}

/** Pairs typed values with typed labels, and says what is wrong with them. */
export function readLists(lists: Lists): ReadLists {
  const [values, labels] = evened(splitList(lists.values), splitList(lists.labels));
  const decimal = decimalMarkOf(values) ?? (lists.values.includes(';') ? ',' : '.');
  const quantities = values.map((text) => parseQuantity(text, decimal));
  const unit = quantities.find((quantity) => quantity?.unit)?.unit;

  const problems = values.flatMap((text, index) => {
    const quantity = quantities[index];
    const named = `Value ${index + 1}, ${quoted([text])},`;
    if (!quantity) return isMissing(text) ? [] : `${named} is not a number.`;
    const agrees = quantity.unit === unit || (!quantity.unit && (unit !== '%' || quantity.value === 0));
    return agrees ? [] : `${named} is not in ${unit} like the others.`;
  });

  const dates = readColumn('', labels);
  const names = dates.type === 'date' && dates.strays.length === 0 ? dates.values : labels;
  const pairs = Array.from({ length: Math.max(values.length, labels.length) }, (_, index) => ({
    label: String(names[index] ?? ''),
    value: quantities[index]?.value ?? null,
  }));

  const mismatch = `${counted(values, 'value')} but ${counted(labels, 'label')}.`;
  return {
    pairs,
    unit,
    badValue: problems[0],
    mismatch: values.length === labels.length ? undefined : mismatch,
  };
}

/** The text that `readLists` reads back as these pairs. */
export function writeLists(pairs: ReadLists['pairs'], asPercent = false): Lists {
  const write = (value: number) => (asPercent ? `${Number((value * 100).toPrecision(15))}%` : String(value));
  return {
    values: joinList(pairs.map(({ value }) => (value === null ? '' : write(value)))),
    labels: joinList(pairs.map(({ label }) => label)),
  };
}

/** Two columns of cells as lists, if they are just a few distinct labels and their values, with no header. */
export function listsOfCells(text: string): Lists | undefined {
  const { lines } = splitCells(text);
  const column = (index: number) => lines.map(({ cells }) => cells[index] ?? '');
  const [labels, values] = [column(0), column(1)];

  const arePairs = lines.every(({ cells }) => cells.length === 2) && !hasHeader(lines);
  const areFew = lines.length <= MOST_PAIRS && new Set(labels).size === lines.length;
  const areValues = values.some(isNumeric) && values.every((cell) => isNumeric(cell) || isMissing(cell));
  return arePairs && areFew && areValues ? { values: joinList(values), labels: joinList(labels) } : undefined;
}

/** A comma at the end is an empty slot only if the other list has something for it. */
function evened(values: string[], labels: string[]): [string[], string[]] {
  const trimmed = (items: string[]) => (items.at(-1) === '' ? items.slice(0, -1) : items);
  const count = Math.max(trimmed(values).length, trimmed(labels).length);
  const fitted = (items: string[]) => (items.length === count ? items : trimmed(items));
  return [fitted(values), fitted(labels)];
}

function counted({ length }: string[], noun: string): string {
  return `${length} ${noun}${length === 1 ? '' : 's'}`;
}
