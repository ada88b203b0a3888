import type { CallToolResult } from '@modelcontextprotocol/server';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { resultData } from '#shared/tool-result.ts';

/** A result with only some fields of its data, in its text too. An error, or one with no data, stays as it is. */
export function withFields(result: CallToolResult, paths: string[]): CallToolResult {
  const data = resultData(result);
  if (result.isError || data === undefined) return result;

  const kept = picked(
    data,
    paths.map((path) => path.split('.')),
  );
  const structuredContent: JsonObject = Array.isArray(kept) ? { data: kept } : asObject(kept);
  const text =
    kept === undefined
      ? `The result has none of the fields that this tool keeps: ${paths.join(', ')}.`
      : JSON.stringify(structuredContent);
  // Any of its texts may repeat what was left out.
  const others = result.content.filter(({ type }) => type !== 'text');
  return {
    ...result,
    structuredContent,
    content: [{ type: 'text', text }, ...others],
  };
}

/** A path passes through lists, and through wrappers that do not have its first name: `name` finds `data[0].name`. */
function picked(value: unknown, paths: string[][], mayDescend = true): unknown {
  if (Array.isArray(value)) {
    const entries = value.map((entry) => picked(entry, paths, mayDescend));
    return entries.some((entry) => entry !== undefined) || value.length === 0
      ? entries.map((entry) => entry ?? {})
      : undefined;
  }
  if (!isObject(value)) return undefined;

  const absent = mayDescend ? paths.filter(([first = '']) => !Object.hasOwn(value, first)) : [];
  const entries = Object.entries(value).flatMap(([key, child]) => {
    const own = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    if (own.some((rest) => rest.length === 0)) return [[key, child]];

    const isWrapper =
      own.length === 0 && absent.length > 0 && (Array.isArray(child) || absent.length === paths.length);
    const inner =
      own.length > 0
        ? picked(child, own, false)
        : isWrapper
          ? picked(child, absent, !Array.isArray(child))
          : undefined;
    return inner === undefined || (own.length === 0 && !mayDescend) ? [] : [[key, inner]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
