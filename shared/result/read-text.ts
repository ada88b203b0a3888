import { quoteBigIntegers } from '../form/json-text.ts';

/** Each is a sign of Markdown. Source code has `#` comments and lists too, so those count only together. */
const SURE_SIGNS = [
  /^```/m,
  /^\|? *:?-{3,}:? *\|/m,
  /(^|\s)\*\*\w[^*\n]*\*\*/,
  /\[[^[\]\n]+\]\(https?:[^)\s]+\)/,
  /^#{2,4} \S/m,
];
const WEAK_SIGNS = [/^# \S.*\n\n/m, /^([-*]|\d+\.) \S/m, /(^|\s)`[^`\n]+`/];
const CODE = /^(#!|diff --git|@@ |\s*(import|export|def|function|const|class) \S.*[;{:]$)/m;
const SAMPLED = 5000;

/** Whether text reads better as Markdown than as it is. */
export function looksLikeMarkdown(whole: string): boolean {
  const text = whole.slice(0, SAMPLED);
  if (CODE.test(text.replace(/^```[\s\S]*?(^```|$(?![\s\S]))/gm, ''))) return false;
  const isProse = /^# \S.*\n\n[A-Z][^\n=(]*[.!?:]$/m.test(text);
  return (
    isProse ||
    SURE_SIGNS.some((sign) => sign.test(text)) ||
    WEAK_SIGNS.filter((sign) => sign.test(text)).length > 1
  );
}

/** Three or more lines that are each `key: value`, with no key twice. */
export function findPairs(text: string): [string, string][] | undefined {
  const lines = text.trim().split('\n');
  const pairs = lines.flatMap((line): [string, string][] => {
    const [, key, value] = /^(\w[\w -]{0,30}): (.{1,200})$/.exec(line) ?? [];
    return key && value ? [[key, value]] : [];
  });
  return lines.length > 2 && new Map(pairs).size === lines.length ? pairs : undefined;
}

/** The object or list that a text is, or undefined. Whole numbers keep all their digits. */
export function parseData(text: string): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    JSON.parse(text);
    return JSON.parse(quoteBigIntegers(text));
  } catch {
    return undefined;
  }
}

/** JSON that is all of a text, or that ends it after a few words or in a fence, or that has a line for each record. */
export function findData(text: string): { words: string; data: object } | undefined {
  const whole = parseData(text);
  if (whole) return { words: '', data: whole };

  const lines = text.trim().split('\n');
  if (lines.every((line) => line.startsWith('{') && parseData(line)))
    return { words: '', data: lines.map(parseData) };

  const start = /(^|\n)```(json)?\n|[:\n]\s*(?=[[{])/.exec(text.slice(0, 300));
  const data = start && parseData(text.slice(start.index + start[0].length).replace(/```\s*$/, ''));
  return data ? { words: text.slice(0, start.index).trim(), data } : undefined;
}
