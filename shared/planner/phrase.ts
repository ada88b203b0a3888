/** A match, with the text on each side of it. */
export interface Cut {
  before: string;
  match: string;
  after: string;
}

// Closing marks are optional: half-typed text still reads, and the pattern never has to back up.
const QUOTED = String.raw`(?<![\p{L}\d])(?:"[^"\n]*"?|“[^”\n]*”?|['‘][^'’\n]{1,200}['’](?![\p{L}\d]))`;
const BRACKETED = String.raw`\((?:"[^"\n]{0,200}"|\([^()\n]{0,200}\)|[^)\n])*\)?|\[[^\]\n]*\]?`;
const ENCLOSED = new RegExp(`${QUOTED}|${BRACKETED}`, 'gu');
const LEAD_IN =
  /^(?:(?:and|also|plus|then|with|just|maybe|please|an?|the|some|their|your|my|our|his|her)(?: |$)){1,5}/i;
const ACRONYM = /^(?:rsvp|url|id|kpi|mrr|arr|nps|cpu|ctr|hr|dob|vat|api)(?= |$)/;
const EDGE_MARKS = ' \n,;:.!=-–—→';

/** The same text with each quote blanked to `"___"` and each bracket to `(___)`, so that no pattern sees inside. */
export function mask(text: string): string {
  if (!/["“'‘([]/.test(text)) return text;
  return text.replace(ENCLOSED, (part) => {
    const [open, close] = /^[([]/.test(part) ? '()' : '""';
    return part.length < 2 ? part : `${open}${'_'.repeat(part.length - 2)}${close}`;
  });
}

/** Cuts text at the first match that is outside quotes and brackets. */
export function cut(text: string, pattern: RegExp): Cut | undefined {
  const found = pattern.exec(mask(text));
  return found ? cutAt(text, found) : undefined;
}

/** Every way to cut text at a match that is outside quotes and brackets. */
export function cuts(text: string, pattern: RegExp): Cut[] {
  return [...mask(text).matchAll(new RegExp(pattern, `${pattern.flags}g`))].map((found) =>
    cutAt(text, found),
  );
}

function cutAt(text: string, { 0: match, index }: RegExpExecArray): Cut {
  const end = index + match.length;
  return {
    before: text.slice(0, index).trim(),
    match: text.slice(index, end).trim(),
    after: text.slice(end).trim(),
  };
}

/** What a pattern's named groups matched. */
export type Parts = Partial<Record<string, string>>;

/** Patterns for a whole phrase, in any case, whose named groups `partsOf` gives. */
export function shapes(...sources: string[]): RegExp[] {
  return sources.map((source) => new RegExp(`^(?:${source})$`, 'dis'));
}

/** The parts of a phrase as typed, by the first shape that it has. No shape sees into quotes or brackets. */
export function partsOf(text: string, patterns: RegExp[]): Parts | undefined {
  const masked = mask(text);
  for (const pattern of patterns) {
    const found = pattern.exec(masked);
    if (found) return groupsIn(text, found);
  }
  return undefined;
}

/** A cut that also gives the parts of its match. The pattern needs the `d` flag. */
export function takeParts(text: string, pattern: RegExp): (Cut & { parts: Parts }) | undefined {
  const found = pattern.exec(mask(text));
  if (!found) return undefined;
  return { ...cutAt(text, found), parts: groupsIn(text, found) };
}

function groupsIn(text: string, { indices }: RegExpExecArray): Parts {
  const spans = Object.entries(indices?.groups ?? {});
  return Object.fromEntries(
    spans.flatMap(([name, span]) => (span ? [[name, text.slice(...span).trim()]] : [])),
  );
}

/** Whether the pattern matches outside quotes and brackets. */
export function has(text: string, pattern: RegExp): boolean {
  return pattern.test(mask(text));
}

/** The text on both sides of a cut, joined. */
export function around({ before, after }: Cut): string {
  return `${before} ${after}`.trim();
}

/** The text without the first match. */
export function without(text: string, pattern: RegExp): string {
  const found = cut(text, pattern);
  return found ? around(found) : text;
}

/** Splits at each match outside quotes and brackets. Each piece comes with the separator before it. */
export function pieces(text: string, pattern: RegExp): { separator: string; text: string }[] {
  const found = [];
  let start = 0;
  let separator = '';
  for (const match of mask(text).matchAll(new RegExp(pattern, `${pattern.flags}g`))) {
    found.push({ separator, text: text.slice(start, match.index).trim() });
    separator = match[0];
    start = match.index + separator.length;
  }
  return [...found, { separator, text: text.slice(start).trim() }].filter((piece) => piece.text);
}

/** Splits at each match outside quotes and brackets. */
export function split(text: string, pattern: RegExp): string[] {
  return pieces(text, pattern).map((piece) => piece.text);
}

/** Drops the punctuation that joined a phrase to its neighbours. A number keeps its sign and its point. */
export function trimMarks(text: string): string {
  let start = 0;
  let end = text.length;
  const startsNumber = () => /^[-–.][$€£]?\d/.test(text.slice(start, start + 3));
  while (start < end && EDGE_MARKS.includes(text.charAt(start)) && !startsNumber()) start++;
  while (end > start && EDGE_MARKS.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Whether the whole text is one quotation. */
export function isQuoted(text: string): boolean {
  return /^"_*"$/.test(mask(text));
}

/** What is inside a quote or a bracket. Any other text stays as it is. */
export function inside(text: string): string {
  if (!/^["(]_*[")]$/.test(mask(text))) return text;
  return text.slice(1, /["”'’)\]]$/.test(text) ? -1 : undefined).trim();
}

/** A phrase as a label: quoted words exactly as typed, any others starting with a capital. */
export function toLabel(phrase: string): string {
  const text = trimMarks(phrase);
  if (isQuoted(text)) return inside(text);
  if (ACRONYM.test(text)) return text.replace(ACRONYM, (word) => word.toUpperCase());
  // "iPhone" and "eNPS" have their own capitals.
  return text.replace(/^[^\P{Ll}ß](?!\p{Lu})/u, (letter) => letter.toUpperCase());
}

/** A pattern that matches any of some alternatives as whole words, in any case. */
export function anyOf(alternatives: string, before = '', after = ''): RegExp {
  return new RegExp(`${before}(?<![\\p{L}\\d_])(?:${alternatives})(?![\\p{L}\\d_'’-])${after}`, 'iu');
}

/** A phrase without the words that only lead into it: "and also a", "their". */
export function bare(phrase: string): string {
  return trimMarks(without(trimMarks(phrase), LEAD_IN));
}

/** How many words a phrase has, counting a quote or a bracket as one. */
export function wordCount(phrase: string): number {
  return split(phrase, /\s/).length;
}
