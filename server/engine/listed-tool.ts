import type { Tool as ListedTool } from '@modelcontextprotocol/server';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { openedForm } from './elicit/opened-form.ts';
import { ownViewOf } from './upstream/own-views.ts';

/** A tool as `tools/list` gives it. `viewUri` is that of the project's view of it. */
export function listedTool(tool: ResolvedTool, viewUri: string | undefined): ListedTool {
  const { name, title = tool.opens?.title, description, visibility } = tool;
  const own = ownViewOf(tool);
  const resourceUri = viewUri ?? own;
  const _meta = {
    ui: { ...(resourceUri && { resourceUri }), visibility },
    // Hosts from before the specification settled read the flat key.
    ...(resourceUri && { 'ui/resourceUri': resourceUri }),
    // Another server's view may be written for ChatGPT alone.
    ...(own && { 'openai/outputTemplate': own }),
  };

  // A model must be free to leave out what the user will be asked for.
  const { required: _required, ...optional } = tool.inputSchema;
  const inputSchema = tool.elicit ? optional : tool.inputSchema;
  // A tool that may submit its form does more than read, and answers with the result of that.
  const submits = openedForm(tool) !== undefined;
  const annotations = { ...tool.annotations, ...(submits && { readOnlyHint: false, idempotentHint: false }) };
  const outputSchema = submits ? undefined : tool.outputSchema;
  return { name, title, description, inputSchema, outputSchema, annotations, _meta };
}
