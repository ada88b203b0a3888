// A project file is mostly rows. Parsed whole, they would take several times the file's size.
import { CALL_LIMITS } from '#shared/limits.ts';
import { refusal } from './refusal.ts';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');
const SPACE = 0x20;
const SLICE_BYTES = 256 * 1024;
/** The project, its list of datasets, and the rows inside a dataset. */
const [IN_PROJECT, IN_DATASETS, IN_ROWS] = [1, 2, 4];
const { projectBodyBytes: MOST_BYTES, rowBytes: MOST_ROW_BYTES } = CALL_LIMITS;

export interface SplitProject {
  /** The JSON of the project, with its lists of rows empty. */
  rest: Buffer;
  /** By the index of a dataset, what was in its list: slices of whole rows, with commas between them. */
  rows: Map<number, Buffer[]>;
}

/** Takes the rows out of a project's UTF-8 JSON, in one pass and with no copy. The JSON need not be valid. */
export function splitRows(bytes: Buffer): SplitProject {
  const [kept, rows] = [[] as Buffer[], new Map<number, Buffer[]>()];
  let [depth, dataset, start, weight, inDatasets] = [0, 0, 0, 0, false];
  /** Where the last text opened. Before a list in an object, that is its key. */
  let key = 0;
  const follows = (name: string) => bytes.toString('latin1', key, key + name.length + 2) === `"${name}"`;

  for (let at = 0; at < bytes.length; at++) {
    const [from, code = 0] = [at, bytes[at]];
    // Indentation is not saved, so it is not counted.
    if (code <= SPACE) continue;
    if (code === QUOTE) [key, at] = [at, textEnd(bytes, at)];
    else if (code === COMMA && depth === IN_DATASETS) dataset++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (depth === IN_PROJECT) [inDatasets, dataset] = [code === OPEN_LIST && follows('datasets'), 0];
      if (++depth === IN_ROWS && inDatasets && code === OPEN_LIST && follows('rows')) {
        const { slices, end } = sliceList(bytes, at + 1, dataset);
        kept.push(bytes.subarray(start, at + 1));
        rows.set(dataset, slices);
        [start, at] = [end, end - 1];
        continue;
      }
    }
    weight += at - from + 1;
    if (weight > MOST_BYTES) throw tooLarge();
  }

  kept.push(bytes.subarray(start));
  if (kept.reduce((sum, { length }) => sum + length, 0) > 4 * MOST_BYTES) throw tooLarge();
  return { rest: Buffer.concat(kept), rows };
}

/** Cuts the entries of a list into slices. `end` is where its closing bracket is. */
function sliceList(bytes: Buffer, first: number, dataset: number): { slices: Buffer[]; end: number } {
  const slices: Buffer[] = [];
  let [depth, start, rowStart, at] = [0, first, first, first];

  for (; at < bytes.length; at++) {
    const code = bytes[at];
    if (code === QUOTE) at = textEnd(bytes, at);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
    else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && depth-- === 0) break;
    else if (code === COMMA && depth === 0) {
      rowStart = at;
      if (at - start < SLICE_BYTES) continue;
      slices.push(bytes.subarray(start, at));
      start = at + 1;
    }
    if (at - rowStart > MOST_ROW_BYTES)
      throw refusal(`A row of datasets[${dataset}] is over the limit of ${MOST_ROW_BYTES / 2 ** 20} MB.`);
  }
  return { slices: [...slices, bytes.subarray(start, at)], end: at };
}

function textEnd(bytes: Buffer, opening: number): number {
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}

function tooLarge(): Error {
  return refusal(
    `Without its datasets' rows, the project is over the limit of ${MOST_BYTES / 2 ** 20} MB. Leave out some views or tools.`,
  );
}
