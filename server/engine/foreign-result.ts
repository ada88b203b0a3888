import type { CallToolResult } from '@modelcontextprotocol/server';
import { asObject } from '#shared/json.ts';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { fitObject, fitText } from './http/cut-result.ts';
import { DATA_BUDGET, isFarOver } from './result-size.ts';
import { errorResult } from './tool-results.ts';

const { foreignResultCharacters: MOST_CHARACTERS } = CALL_LIMITS;
const ADVICE = 'Ask for less, with a filter or a page.';

/**
 * What a handler or another server answered, unchanged unless it is far too large for any host.
 * Then it is cut, or refused if what is left would break the output schema.
 */
export function withinResultLimit(
  result: CallToolResult,
  fitsSchema: (data: unknown) => boolean,
): CallToolResult {
  const files = result.content.filter(({ type }) => type !== 'text' && type !== 'resource_link');
  const fileLength = lengthUpTo(files, LIMITS.upstreamMessageBytes);
  if (fileLength > LIMITS.upstreamMessageBytes)
    return refused(`its files are over the limit of ${LIMITS.upstreamMessageBytes / 2 ** 20} MB`);

  const rest = result.content.filter((block) => block.type === 'text' || block.type === 'resource_link');
  // Some servers repeat a file in the data.
  const most = MOST_CHARACTERS + fileLength;
  if (lengthUpTo({ ...result, content: rest }, most) <= most) return result;

  const cause = `it is over the limit of ${MOST_CHARACTERS.toLocaleString('en')} characters`;
  const note = `The result was cut, since ${cause}. ${ADVICE}`;
  const { structuredContent: whole, isError } = result;
  const say = (...texts: string[]) => [...texts.map((text) => ({ type: 'text' as const, text })), ...files];

  if (isError || Object.keys(asObject(whole)).length === 0) {
    const words = rest
      .map((block) => (block.type === 'text' ? block.text.slice(0, DATA_BUDGET) : block.uri))
      .join('\n');
    if (!isError && !fitsSchema(whole)) return refused(cause);
    return { ...(isError && { isError }), content: say(note, fitText(words, DATA_BUDGET)) };
  }

  const kept = fitObject(asObject(whole), DATA_BUDGET, 0);
  // Some hosts show the model only the data, so the note is in both if the schema has room for it.
  const structuredContent = [{ ...kept, _note: note }, kept].find(fitsSchema);
  if (!structuredContent) return refused(cause);
  return { content: say(note, JSON.stringify(structuredContent)), structuredContent };
}

function lengthUpTo(value: unknown, most: number): number {
  return isFarOver(value, most) ? Infinity : JSON.stringify(value).length;
}

/** A tool that writes must not be called again in the belief that it failed. */
function refused(cause: string): CallToolResult {
  return errorResult(`The tool ran, but its result is left out, since ${cause}. ${ADVICE}`);
}
