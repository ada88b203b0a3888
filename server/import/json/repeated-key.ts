const TOKEN = /[{}]|"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g;

/** The first key that one object has twice in valid JSON. `JSON.parse` keeps its last value without a word. */
export function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key = '', 2: colon } of text.matchAll(TOKEN)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)?.has(key)) return key;
    else if (colon) open.at(-1)?.add(key);
  }
  return undefined;
}
