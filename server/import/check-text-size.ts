// One quick pass over a text, which refuses what a parser would spend gigabytes or minutes on.
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { overLimit } from './refusal.ts';

const [QUOTE, BACKSLASH, LF, CR, COMMA, OPEN_LIST, OPEN_OBJECT] = [...'"\\\n\r,[{'].map((mark) =>
  mark.charCodeAt(0),
);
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

/** Throws if JSON has too many objects and lists, or values. It need not be valid. */
export function checkJsonSize(text: string, mostValues: number): void {
  let [containers, values] = [0, 0];
  let isQuoted = false;

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) at += Number(code === BACKSLASH);
    else if (code === COMMA && ++values > mostValues)
      throw overLimit('The JSON has', mostValues, 'values', SPLIT);
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++containers > CALL_LIMITS.jsonContainers)
      throw overLimit('The JSON has', CALL_LIMITS.jsonContainers, 'objects and lists', SPLIT);
  }
}

/** The error for a file of too many lines. */
export function tooManyLines(): Error {
  return overLimit('The file has', LIMITS.fileLines, 'lines', `Blank ones count. ${SPLIT}`);
}
