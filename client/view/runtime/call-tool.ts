import type { JsonObject } from '#shared/json.ts';
import { resultText, type ToolResult } from '#shared/tool-result.ts';
import type { Host } from '../host.ts';

/** Calls a tool, and throws its message if it reports an error. */
export async function callTool(
  host: Pick<Host, 'callTool'>,
  name: string,
  args: JsonObject,
): Promise<ToolResult> {
  const result = await host.callTool(name, args);
  if (result.isError) throw new Error(resultText(result) || `The tool ${name} failed.`);
  return result;
}
