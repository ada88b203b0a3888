import type { Tool as ListedTool } from '@modelcontextprotocol/server';
import { toolMeta } from '#shared/resource/host-meta.ts';
import type { Standard } from '#shared/resource/standards.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { openedForm } from './elicit/opened-form.ts';
import { ownViewOf } from './upstream/own-views.ts';

/** A tool as `tools/list` gives it. `viewUri` is that of the project's view of it. */
export function listedTool(tool: ResolvedTool, viewUri: string | undefined, standard?: Standard): ListedTool {
  const { name, title = tool.opens?.title, description } = tool;
  const own = ownViewOf(tool);
  // A classic view comes in the result, and a host that knew both ways would show it twice.
  const named = standard === 'mcp-ui' ? undefined : viewUri;
  // Another server's view may be written for ChatGPT alone.
  const _meta = toolMeta(tool, named ?? own, own ? 'openai' : standard);

  // A model must be free to leave out what the user will be asked for.
  const { required: _required, ...optional } = tool.inputSchema;
  const inputSchema = tool.elicit ? optional : tool.inputSchema;
  // A tool that may submit its form does more than read, and answers with the result of that.
  const submits = openedForm(tool) !== undefined;
  const annotations = { ...tool.annotations, ...(submits && { readOnlyHint: false, idempotentHint: false }) };
  const outputSchema = submits ? undefined : tool.outputSchema;
  return { name, title, description, inputSchema, outputSchema, annotations, _meta };
}
