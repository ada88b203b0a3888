// One quick pass over a text, which refuses what a parser would spend gigabytes or minutes on.
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { overLimit, SPARE_CELLS } from './refusal.ts';

const [QUOTE, BACKSLASH, LF, CR, COMMA, COLON, OPEN_LIST, OPEN_OBJECT] = [...'"\\\n\r,:[{'].map((mark) =>
  mark.charCodeAt(0),
);
/** Texts are told apart by a hash, as in FNV, since holding them is the cost to avoid. */
const [HASH_START, HASH_PRIME] = [0x811c9dc5 | 0, 0x01000193];
const SPLIT = 'Split it, or leave some out.';
const BEFORE_CELL = new Set([...',;|\t \r\n"'].map((mark) => mark.charCodeAt(0)));

/** Throws if delimited text has too many lines, blank ones included, or one that is too long. */
export function checkDelimitedSize(text: string): void {
  let [number, start, startNumber] = [1, 0, 1];
  let isQuoted = false;

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted && (at === 0 || BEFORE_CELL.has(text.charCodeAt(at - 1)));
    else if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) {
      if (++number > LIMITS.fileLines) throw tooManyLines();
      if (!isQuoted) [start, startNumber] = [at + 1, number];
    }
    if (at - start >= LIMITS.lineLength) {
      const advice = isQuoted ? 'Check that each quote on it is closed.' : 'Check its line ends.';
      throw overLimit(`Line ${startNumber} has`, LIMITS.lineLength, 'characters', advice);
    }
  }
}

/** Throws if JSON has too many values, objects and lists, or different keys or texts. It need not be valid. */
export function checkJsonSize(text: string): void {
  const { jsonContainers, jsonKeys, jsonTexts } = CALL_LIMITS;
  // Too short to pass any limit, and not worth the counters' 16 MB.
  if (text.length <= jsonKeys) return;
  const [countKey, countText] = [hashCounter(), hashCounter()];
  let [containers, values, hash] = [0, 0, 0];
  let isQuoted = false;

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      isQuoted = !isQuoted;
      if (isQuoted) hash = HASH_START;
      else if (countText(hash) > jsonTexts)
        throw overLimit('The JSON has', jsonTexts, 'different texts', SPLIT);
    } else if (isQuoted) {
      hash = Math.imul(hash ^ code, HASH_PRIME);
      at += Number(code === BACKSLASH);
    } else if (code === COLON && countKey(hash) > jsonKeys)
      throw overLimit('The JSON has', jsonKeys, 'different keys', SPLIT);
    else if (code === COMMA && ++values > LIMITS.datasetCells + SPARE_CELLS)
      throw overLimit('The JSON has', LIMITS.datasetCells, 'values', SPLIT);
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++containers > jsonContainers)
      throw overLimit('The JSON has', jsonContainers, 'objects and lists', SPLIT);
  }
}

/** Counts different hashes, with a bit for each. A few collide, so it counts a little too few. */
function hashCounter(): (hash: number) => number {
  const seen = new Uint8Array(2 ** 23);
  let count = 0;
  return (hash) => {
    const [at, bit] = [(hash >>> 3) % seen.length, 1 << (hash & 7)];
    const bits = seen[at] ?? 0;
    seen[at] = bits | bit;
    return bits & bit ? count : ++count;
  };
}

/** The error for a file of too many lines. */
export function tooManyLines(): Error {
  return overLimit('The file has', LIMITS.fileLines, 'lines', `Blank ones count. ${SPLIT}`);
}
