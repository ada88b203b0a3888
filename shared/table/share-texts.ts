/** A column with more distinct texts than this gains little, and its index would cost more than it saves. */
const MOST_IN_COLUMN = 20_000;
const MOST_IN_ALL = 300_000;

/** Gives the copy of a text that its column has had before, so that a table holds each only once. */
export function textSharer(): (text: string, column: number) => string {
  const columns: Map<string, string>[] = [];
  let count = 0;

  return (text, column) => {
    // The shortest are shared already.
    if (text.length < 2) return text;
    const seen = columns[column] ?? new Map<string, string>();
    const known = seen.get(text);
    if (known !== undefined) return known;
    if (seen.size < MOST_IN_COLUMN && count++ < MOST_IN_ALL) columns[column] = seen.set(text, text);
    return text;
  };
}
