import type { CallToolResult, Tool } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { applyEdits } from '#shared/edits/apply.ts';
import { describeChanges } from '#shared/edits/describe-changes.ts';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Engine } from '../engine/engine.ts';
import { errorResult } from '../engine/tool-results.ts';
import { openModel } from './endpoint.ts';
import type { Endpoint } from './model.ts';

const NAME = '_ui_refine';

interface Refining {
  project: Project;
  endpoint?: Endpoint;
  /** Keeps the changed project, and serves that from then on. */
  save(project: Project): Promise<unknown>;
}

/** An engine that also lets the chat change its views, if the project opts in and there is a model. */
export function withRefineTool(engine: Engine, { project, endpoint, save }: Refining): Engine {
  const openers = project.tools.filter(({ view, hidden }) => view && !hidden);
  if (!project.refine || !endpoint || openers.length === 0) return engine;

  const inputs = z.object({
    tool: z.enum(openers.map(({ name }) => name)).describe('The tool whose view is to change.'),
    request: z
      .string()
      .min(1)
      .max(4000)
      .describe('The change in the user\'s words, such as "make it two columns".'),
  });
  const { properties, required } = JSON.parse(JSON.stringify(z.toJSONSchema(inputs)));
  const listed: Tool = {
    name: NAME,
    title: 'Change a view',
    description:
      "Changes the layout or wording of a tool's view, for good. Use it only when the user asks for that.",
    inputSchema: { type: 'object', properties, required },
    annotations: { readOnlyHint: false, destructiveHint: false, openWorldHint: true },
    _meta: { ui: { visibility: ['model'] } },
  };

  async function refine(args: JsonObject, own: Endpoint, signal?: AbortSignal): Promise<CallToolResult> {
    const { tool, request } = parseInput(inputs, args);
    const viewId = openers.find(({ name }) => name === tool)?.view;
    const { runTurn } = await import('./run-turn.ts');
    const turn = await runTurn(await openModel(own), { prompt: request, project, viewId }, { signal });
    if (turn.edits.length === 0 || turn.viewId !== viewId)
      return errorResult(['The view was not changed.', ...turn.notes].join(' '));

    // Hosts already know the tools by their names.
    const changed = applyEdits({ ...project, fixedNames: true }, turn.edits);
    await save(changed);
    const lines = [
      ...describeChanges(project, turn.edits, viewId),
      ...turn.notes,
      `The view is changed when ${tool} is next called.`,
    ];
    return { content: [{ type: 'text', text: lines.join('\n') }] };
  }

  return {
    ...engine,
    listTools: () => [...engine.listTools(), listed],
    callTool: (name, args, options) =>
      name === NAME
        ? refine(args, endpoint, options?.signal).catch((error) => errorResult(messageOf(error)))
        : engine.callTool(name, args, options),
  };
}
