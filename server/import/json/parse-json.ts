import { messageOf } from '#shared/error-message.ts';
import { LIMITS } from '#shared/limits.ts';
import { replaceEach } from '#shared/text/replace-each.ts';
import { checkJsonSize, tooManyLines } from '../check-text-size.ts';
import { lineCount } from '../line-count.ts';
import { checkShape, MOST_LINES, refusal } from '../refusal.ts';

/** JavaScript moves keys such as "2024" to the front of an object, unless they start with something else. */
const KEY_GUARD = '\uE000';

const NEEDS_GUARDS = /"\d+"\s*:|\d{16}|\de\+?\d{3}|NaN|Infinity/i;
const TOKEN = /"(\d+)"(?=\s*:)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|-?\d[\d.eE+-]*|NaN|-?Infinity/g;

export interface ParsedJson {
  value: unknown;
  /** For JSON Lines, where each entry of the value stands. */
  lineNumbers?: number[];
}

/** Parses JSON, or JSON Lines into a list. Long integers come as text, and keys keep their order: see `unguarded`. */
export function parseJson(written: string): ParsedJson {
  checkJsonSize(written);
  const text = NEEDS_GUARDS.test(written) ? replaceEach(written, TOKEN, guarded) : written;
  const whole = attempt(text);
  if ('value' in whole) return whole;

  const body = text.trimStart();
  const firstEnd = body.search(/[\r\n]/);
  if (firstEnd > 0 && 'value' in attempt(body.slice(0, firstEnd)))
    return parseEach(text.split(/\r\n?|\n/, LIMITS.fileLines + 1));
  // As jq prints them: one after another, each over several lines.
  if (/^\{[\s\S]*?\n\}\s*\n\{/.test(body)) return parseEach(text.split(/\n(?=\{)/));
  throw refusal(explain(text, whole.fault, 1));
}

/** A key, or JSON text, as it was in the file. */
export function unguarded(text: string): string {
  return text.replaceAll(KEY_GUARD, '');
}

function guarded([token, digitKey]: RegExpExecArray): string {
  if (digitKey) return `"${KEY_GUARD}${digitKey}"`;
  if (token.startsWith('"')) return token;
  // Python writes these, though JSON has none.
  if (token === 'NaN') return 'null';
  const isTooLarge = /^-?\d{16,}$/.test(token) || Math.abs(Number(token)) === Infinity;
  return isTooLarge ? `"${token}"` : token;
}

function attempt(text: string): { value: unknown } | { fault: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function parseEach(pieces: string[]): ParsedJson {
  if (pieces.length > LIMITS.fileLines) throw tooManyLines();
  const value: unknown[] = [];
  const lineNumbers: number[] = [];
  const last = pieces.findLastIndex((piece) => piece.trim());
  let number = 1;

  for (const [index, piece] of pieces.entries()) {
    if (piece.trim()) {
      const parsed = attempt(piece.trim());
      if ('fault' in parsed) throw refusal(explain(piece.trim(), parsed.fault, number, index === last));
      checkShape(value.push(parsed.value), 0, MOST_LINES);
      lineNumbers.push(number);
    }
    number += piece.split('\n').length;
  }
  return { value, lineNumbers };
}

function explain(text: string, fault: string, firstLine: number, isLast = true): string {
  const position = Number(/position (\d+)/.exec(fault)?.[1]);
  const endsEarly = /end of JSON/.test(fault) || position >= text.trimEnd().length;
  const before = text.slice(0, endsEarly ? text.trimEnd().length : position || faultPosition(text, fault));
  const line = firstLine + lineCount(before) - 1;

  if (endsEarly && isLast)
    return `The JSON stops unfinished on line ${line}, so the file is cut off. Save or download it again.`;
  const cause = unguarded(fault)
    .replace(/( in JSON)? at position.*| is not valid JSON$/s, '')
    .replace(/\s+/g, ' ');
  return `Line ${line} is not valid JSON: ${cause}.`;
}

/** For an unexpected token, the parser quotes ten characters on each side in place of a position. */
function faultPosition(text: string, fault: string): number {
  const [, isCut, excerpt = ''] = /, (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s.exec(fault) ?? [];
  return isCut ? text.indexOf(excerpt) + 10 : 0;
}
