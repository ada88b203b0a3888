import { REPLACEABLE } from '#shared/bindings/node-props.ts';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import type { View } from '#shared/project/schema.ts';
import { allNodes, nodesOfType } from '#shared/project/tree.ts';
import { resultData, type ToolResult } from '#shared/tool-result.ts';
import type { OpeningCall } from '#view/host.ts';

export const STATES = ['loading', 'empty', 'error', 'long'] as const;
export type State = (typeof STATES)[number];

const LONG_LIST = 30;
const MORE_WORDS = ' with a name that runs on for far longer than anyone planned';
const FAILURE = 'The service did not answer in time. Try again in a moment.';

/** Keys that describe data, or that other values refer to. */
const STRUCTURE = /^(columns|query|notes|options|min|max|limit|offset|name|type|unit|time|edges|series|xs)$/;
const COUNT = /^(total|count)$/;
/** Text that is read as more than words: dates, numbers, addresses and ids. */
const CODED = /^(\d|https?:|data:|#|[\w.+-]+@|[0-9a-f-]{16,}$)/i;

/** The opening call as it would be in a state, made from the real one and from the view's typed-in values. */
export function callIn(state: State, { input = {}, result }: OpeningCall, view?: View): OpeningCall {
  if (state === 'loading') return { input };
  const structuredContent = { ...(view && typedValues(view)), ...asObject(result && resultData(result)) };
  const filled = state === 'long' && view ? { ...longFields(view), ...input } : input;
  return { input: filled, result: resultIn(state, { ...result, structuredContent }) };
}

/** A result as it would be in a state. */
export function resultIn(state: Exclude<State, 'loading'>, result: ToolResult): ToolResult {
  if (state === 'error') return { isError: true, content: [{ type: 'text', text: FAILURE }] };
  const structuredContent = (state === 'empty' ? emptied : lengthened)(resultData(result) ?? {});
  return { content: [{ type: 'text', text: JSON.stringify(structuredContent) }], structuredContent };
}

function typedValues({ root }: View): JsonObject {
  const named = allNodes(root).flatMap(({ type, props }) => {
    const { name, dataset, [REPLACEABLE[type] ?? '']: value } = asObject(props);
    const isBound = typeof value === 'string' && value.includes('{{');
    return typeof name === 'string' && value !== undefined && !dataset && !isBound ? [[name, value]] : [];
  });
  return Object.fromEntries(named);
}

function longFields({ root }: View): JsonObject {
  const texts = nodesOfType(root, 'Field').filter(
    ({ props }) => props.input === 'text' || props.input === 'textarea',
  );
  return Object.fromEntries(
    texts.map(({ props }) => [
      props.name,
      `Text${MORE_WORDS}. `.repeat(props.input === 'text' ? 2 : 12).trim(),
    ]),
  );
}

function emptied(value: unknown, key = ''): unknown {
  if (/^(columns|query|limit|type|unit)$/.test(key)) return value;
  if (Array.isArray(value)) return [];
  if (isObject(value)) return mapValues(value, emptied);
  return typeof value === 'number' ? 0 : typeof value === 'string' ? '' : value;
}

function lengthened(value: unknown, key = '', copy = 0, inRow = false): unknown {
  if (!inRow && STRUCTURE.test(key) && typeof value !== 'string') return value;
  if (Array.isArray(value)) {
    // A chart's labels pair up with its values, so they grow longer but not more.
    const isPaired = inRow || key === 'labels' || key === 'panels';
    const length = isPaired || value.length === 0 ? value.length : Math.max(value.length, LONG_LIST);
    return Array.from({ length }, (_, at) =>
      lengthened(value[at % value.length], '', Math.floor(at / value.length), inRow || key !== 'panels'),
    );
  }
  if (isObject(value)) return mapValues(value, (each, name) => lengthened(each, name, copy, inRow));

  if (/^id$/i.test(key)) return copy > 0 ? `${value}-${copy}` : value;
  if (typeof value === 'number')
    return COUNT.test(key) ? Math.max(value, LONG_LIST) : inRow || Math.abs(value) < 1 ? value : value * 1000;
  if (typeof value !== 'string' || !value || CODED.test(value)) return value;
  return `${value}${copy > 0 ? ` ${copy + 1}` : ''}${MORE_WORDS}`;
}

function mapValues(object: JsonObject, change: (value: unknown, key: string) => unknown): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
