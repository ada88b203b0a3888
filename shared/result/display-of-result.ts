import { asObject, isBlank, isObject, type JsonObject, toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import type { ToolResult } from '../tool-result.ts';
import type { Display } from './display.ts';
import { displayOfValue } from './display-of-value.ts';
import { parseData } from './read-text.ts';

/** How to show a tool's result. What it says twice, as content and as structured data, shows once. */
export function displayOfResult(
  { content, structuredContent }: ToolResult,
  props: PropsOf<'Result'>,
): Display[] {
  const show = (value: unknown) => displayOfValue(value, { ...props, keys: [], depth: 0 });
  const blocks = (Array.isArray(content) ? content : [])
    .map(asObject)
    .filter(({ type, text }) => type !== 'text' || text);
  const hasData = isObject(structuredContent)
    ? Object.keys(structuredContent).length > 0
    : !isBlank(structuredContent);
  const data = hasData ? JSON.stringify(structuredContent) : '';
  const own = blocks.filter((block) => !data || !repeats(block, data));

  const links = own.filter(({ type }) => type === 'resource_link').map(({ type: _, ...link }) => link);
  const values = own
    .filter(({ type }) => type !== 'resource_link')
    .map((block) => (block.type === 'text' ? toText(block.text) : block));
  // Some servers send a list as a block for each record.
  const records = values.map((value) => typeof value === 'string' && parseData(value));
  const shown = records.length > 1 && records.every(isObject) ? [records] : values;
  return [...shown, ...(links.length > 0 ? [links] : []), ...(hasData ? [structuredContent] : [])].flatMap(
    show,
  );
}

function repeats({ type, text, data: bytes, resource }: JsonObject, data: string): boolean {
  if (type !== 'text') return data.includes(JSON.stringify(bytes ?? resource ?? type));
  const words = toText(text);
  const isValue = /^(-?[\d.]+|true|false|null)$/.test(words)
    ? data.includes(words)
    : data.includes(JSON.stringify(words));
  return isValue || parseData(words) !== undefined;
}
