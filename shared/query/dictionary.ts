import type { Cell } from './data-table.ts';

/** Most columns have few values, and then a code needs only a byte or two. */
export type Codes = Uint8Array | Uint16Array | Int32Array;

/** A column as its distinct values, so that a test or a conversion runs once for each and not for each row. */
export interface Dictionary {
  /** In the order in which they first come. */
  values: Cell[];
  /** For each row, the position of its value. */
  codes: Codes;
}

/** Remembers what a function gave for each object, for as long as that object lives. */
export function cached<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}

/** The dictionary of a column's cells. */
export const dictionaryOf: (cells: Cell[]) => Dictionary = cached((cells) => {
  const codeOf = new Map<Cell, number>();
  let codes: Codes = new Uint8Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] ?? null;
    const code = codeOf.get(cell) ?? codeOf.size;
    if (code === codeOf.size) {
      codeOf.set(cell, code);
      if (code === 2 ** 8) codes = new Uint16Array(codes);
      if (code === 2 ** 16) codes = new Int32Array(codes);
    }
    codes[row] = code;
  }
  return { values: [...codeOf.keys()], codes };
});

/** The same rows with each value converted. Values that become equal are merged. */
export function recode({ values, codes }: Dictionary, convert: (value: Cell) => Cell): Dictionary {
  const merged = dictionaryOf(values.map(convert));
  return { values: merged.values, codes: codes.map((code) => merged.codes[code] ?? 0) };
}
