const PIECES_IN_BATCH = 10_000;

/** `text.replace` for a very long text. That collects every match first, which can take a gigabyte. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const batches: string[] = [];
  let pieces: string[] = [];
  let end = 0;

  for (const match of text.matchAll(pattern)) {
    const replacement = replace(match);
    if (replacement === match[0]) continue;
    pieces.push(text.slice(end, match.index), replacement);
    end = match.index + match[0].length;
    if (pieces.length < PIECES_IN_BATCH) continue;
    batches.push(pieces.join(''));
    pieces = [];
  }
  return end === 0 ? text : [...batches, ...pieces, text.slice(end)].join('');
}
