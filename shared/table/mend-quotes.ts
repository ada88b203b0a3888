import { replaceEach } from '../text/replace-each.ts';

/** Text whose quotes follow the rules, and whether any cell had to be guessed at. */
export interface Mended {
  text: string;
  /** The first cell that had a bare quote inside its quotes. */
  guessed?: string;
}

/**
 * Rewrites what a strict parser would trip over: spaces before an opening quote, and quotes within a cell
 * that are not doubled, as in `"Weird Al" Yankovic`. Such a cell would swallow the lines after it.
 */
export function mendQuotes(text: string, delimiter: string): Mended {
  const mark = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const pad = delimiter === ' ' ? '' : ' *';
  const end = `${pad}(?=${mark}|\\n|$)`;
  const sound = `("[^"]*(?:""[^"]*)*")${end}`;
  const escaped = `"((?:[^"\\\\]*\\\\[^])+[^"\\\\]*)"${end}`;
  const loose = `("[^"\\n]*"[^${mark}\\n]*)`;
  const cell = new RegExp(`(?<=^|${mark}|\\n)${pad}(?:${sound}|${escaped}|${loose})`, 'gu');

  let guessed: string | undefined;
  const mended = replaceEach(text, cell, ([, whole, slashed, bare = '']) => {
    if (whole) return whole;
    if (slashed) return quote(slashed.replace(/\\(["\\])/g, '$1'));
    guessed ??= bare;
    return quote(bare.trim().replace(/^"(.*)"$/, '$1'));
  });
  return { text: mended, guessed };
}

function quote(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}
