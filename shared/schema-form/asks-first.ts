import { isOutside } from '../project/outside.ts';
import type { Tool } from '../project/schema.ts';
import { wordsOfKey } from '../text/label-of-key.ts';
import type { ResolvedTool } from '../tools/resolve.ts';
import { mayWrite } from '../tools/tool-use.ts';

const READS =
  /^(get|list|search|find|read|show|view|describe|lookup|count|fetch|inspect|status|diff|log|echo|whoami)$/;
const HARMS = /^(and|or|then|delete|remove|drop|purge|reset|clear|replace|write)$/;

/** Whether a form asks before it runs a tool: it says that it destroys, or nothing says that it does not. */
export function asksFirst(tool: Tool, { annotations }: ResolvedTool, siblings: Tool[]): boolean {
  const { destructiveHint, readOnlyHint } = tool.annotations ?? {};
  if (destructiveHint !== undefined) return destructiveHint;
  if (!mayWrite(tool)) return false;
  if (readOnlyHint === false || !isOutside(tool.source)) return annotations.destructiveHint;
  return (tool.source.type === 'http' && annotations.destructiveHint) || !plainlyReads(tool, siblings);
}

/** The words of a tool's name at its source, without a prefix that all its siblings have, such as `git`. */
export function ownWords(tool: Tool, tools: Tool[]): string[] {
  const wordsOf = ({ name, source }: Tool) => wordsOfKey(source.type === 'upstream' ? source.tool : name);
  const connectionOf = ({ source }: Tool) => ('connection' in source ? source.connection : undefined);
  const words = wordsOf(tool);
  const siblings = tools.filter((other) => connectionOf(other) === connectionOf(tool));
  const isPrefix = siblings.length > 2 && siblings.every((other) => wordsOf(other)[0] === words[0]);
  return isPrefix && !READS.test(words[0] ?? '') && !HARMS.test(words[0] ?? '') ? words.slice(1) : words;
}

function plainlyReads(tool: Tool, siblings: Tool[]): boolean {
  const [verb = '', ...rest] = ownWords(tool, siblings);
  return READS.test(verb) && !rest.some((word) => HARMS.test(word));
}
