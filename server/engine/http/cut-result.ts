import type { CallToolResult } from '@modelcontextprotocol/server';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { costOf, DATA_BUDGET, isFarOver } from '../result-size.ts';

const MOST_LENGTH = CALL_LIMITS.resultCharacters;
const MOST_DEPTH = 20;
/** Less than this shows nothing worth having of a field. */
const LEAST_SHARE = 400;

/** A result within 100,000 characters, files aside. Lists lose their last entries, so that its data stays JSON. */
export function cutResult(result: CallToolResult): CallToolResult {
  const texts = result.content.filter(({ type }) => type === 'text');
  const { length } = JSON.stringify({ ...result, content: texts });
  if (length <= MOST_LENGTH || result.isError) return result;

  const whole = asObject(result.structuredContent);
  const kept = fitObject(whole, DATA_BUDGET, 0);
  const note = [
    `The reply was cut, since a result holds at most ${MOST_LENGTH.toLocaleString('en')} characters.`,
    ...shortenedLists(whole, kept).slice(0, 3),
    'Ask for less, with a filter or a page.',
  ].join(' ');

  // Some hosts show the model only the data, so the note is in both.
  const structuredContent = { ...kept, _note: note };
  const content = [note, JSON.stringify(structuredContent)].map((text) => ({ type: 'text' as const, text }));
  return { ...result, content, structuredContent };
}

function shortenedLists(whole: JsonObject, kept: JsonObject): string[] {
  return Object.entries(kept).flatMap(([key, list]) => {
    const all = whole[key];
    return Array.isArray(list) && Array.isArray(all) && list.length < all.length
      ? `"${key.slice(0, 100)}" has the first ${list.length} of ${all.length} entries.`
      : [];
  });
}

/** A value's cost, or just some figure over the budget. */
function costUpTo(value: unknown, budget: number): number {
  return isFarOver(value, budget) ? budget + 1 : costOf(value);
}

function fit(value: unknown, budget: number, depth: number): unknown {
  if (costUpTo(value, budget) <= budget) return value;
  if (typeof value === 'string') return fitText(value, budget);
  if (depth > MOST_DEPTH || budget < LEAST_SHARE / 4) return '…';
  if (Array.isArray(value)) return fitList(value, budget, depth);
  return isObject(value) ? fitObject(value, budget, depth) : value;
}

/** The start of a text, within a budget. */
export function fitText(text: string, budget: number): string {
  let kept = text.slice(0, Math.max(0, budget / 2));
  while (kept && costOf(`${kept}…`) > budget) kept = kept.slice(0, kept.length * 0.9);
  return `${kept.replace(/\p{Cs}$/u, '')}…`;
}

function fitList(list: unknown[], budget: number, depth: number): unknown[] {
  let left = budget - costOf([]);
  const end = list.findIndex((entry) => {
    left -= costUpTo(entry, budget);
    return left < 0;
  });
  return end > 0 ? list.slice(0, end) : [fit(list[0], budget - costOf([]), depth + 1)];
}

/** Small fields come first and stay whole, so that a total or a cursor after a long list is kept. */
export function fitObject(object: JsonObject, budget: number, depth: number): JsonObject {
  const fields = Object.entries(object).map(([key, value]) => ({
    key,
    value,
    cost: costUpTo(value, budget),
  }));
  const isMap = fields.length * LEAST_SHARE > budget;
  const kept = new Map<string, unknown>();
  let left = budget - costOf({});

  for (const [index, { key, value }] of (isMap
    ? fields
    : fields.toSorted((a, b) => a.cost - b.cost)
  ).entries()) {
    const share = Math.max(left / (isMap ? 2 : fields.length - index), LEAST_SHARE);
    const part = fit(value, Math.min(share, left) - costOf(key) - 2, depth + 1);
    left -= costOf(key) + costOf(part) + 2;
    if (left < 0) break;
    kept.set(key, part);
  }
  return Object.fromEntries(fields.flatMap(({ key }) => (kept.has(key) ? [[key, kept.get(key)]] : [])));
}
