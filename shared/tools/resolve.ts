import type { JsonObject } from '../json.ts';
import { isOutside } from '../project/outside.ts';
import type { NodeOf, Project, Source, Tool, View, ViewNode } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import { collectionOf, usedBy } from '../starters/view-tools.ts';
import { describeTool } from './describe.ts';
import { type ObjectSchema, objectSchema, withoutInputs } from './json-schema.ts';
import { queryInputs } from './query-inputs.ts';
import { sourceInputs, updatesRecords } from './source-inputs.ts';
import { viewInputs } from './view-inputs.ts';

/** A tool with everything that was left out filled in. */
export interface ResolvedTool extends Tool {
  description: string;
  inputSchema: ObjectSchema;
  annotations: Required<NonNullable<Tool['annotations']>>;
  visibility: NonNullable<Tool['visibility']>;
  opens?: View;
  /** The forms that send to it, whose rules it enforces. */
  forms: NodeOf<'Form'>[];
  /** The arguments of each action that calls it, with their bindings not filled in. */
  calls: JsonObject[];
  /** Whether the input schema was worked out, not written by someone. */
  derivesInputs: boolean;
  /** Whether its own source is outside the project, though a mock may stand in for that. */
  isOutside: boolean;
}

/** A project's tools as a server lists them. */
export function resolveTools(project: Project): ResolvedTool[] {
  const nodes = project.views.flatMap((view) => allNodes(view.root));
  const allForms = nodes.filter((node) => node.type === 'Form');
  const actions = nodes.flatMap(toolActions);
  const reads = nodes.flatMap((node) =>
    node.type === 'Field' || node.type === 'Resource' || node.type === 'Table' ? node.props : [],
  );
  const users = project.views.map((view) => ({ view, tools: new Set(usedBy(project, view)) }));

  return project.tools.map((tool) => {
    const opens = project.views.find(({ id }) => id === tool.view);
    // A tool that opens a view must be callable before anything has been filled in.
    const forms =
      opens || (isOutside(tool.source) && tool.inputSchema) ? [] : formsOf(tool, project, allForms);
    const argumentsIn = (callers: { tool?: string; arguments?: JsonObject }[]) =>
      callers.filter((caller) => caller.tool === tool.name).map((caller) => caller.arguments ?? {});
    const calls = argumentsIn(actions);
    const { source } = tool;
    const dataset = project.datasets.find(({ id }) => source.type === 'dataset' && id === source.dataset);
    const inputs = dataset
      ? [queryInputs(dataset)]
      : sourceInputs(source, forms, [...calls, ...argumentsIn(reads)]);
    const about = users.find(({ tools }) => tools.has(tool))?.view.title;

    return {
      ...tool,
      source: (project.mock && tool.mock) || source,
      isOutside: isOutside(source),
      // What is left after picking may lack what the schema requires.
      outputSchema: tool.pick?.length ? undefined : tool.outputSchema,
      opens,
      forms,
      calls,
      derivesInputs: !tool.inputSchema,
      description: tool.description || describeTool(source, opens, opens ? undefined : about, dataset),
      inputSchema: withoutInputs(
        tool.inputSchema ?? objectSchema(...inputs, ...(opens ? viewInputs(opens, project.datasets) : [])),
        Object.keys(tool.fixed ?? {}),
      ),
      annotations: { ...hintsOf(tool.source, forms.length + calls.length > 0), ...tool.annotations },
      visibility: tool.visibility ?? ['model', 'app'],
    };
  });
}

function toolActions({ props }: ViewNode) {
  return ('actions' in props ? (props.actions ?? []) : []).filter((action) => action.type === 'callTool');
}

/** An update that no form sends to keeps the rules of the forms that add to its collection. */
function formsOf(tool: Tool, { tools }: Project, forms: NodeOf<'Form'>[]): NodeOf<'Form'>[] {
  const sendingTo = ({ name }: Tool) => forms.filter(({ props }) => props.tool === name);
  const own = sendingTo(tool);
  if (own.length > 0 || !updatesRecords(tool.source)) return own;

  const adds = ({ source }: Tool) => source.type === 'collection' && source.operation === 'add';
  return tools
    .filter((other) => adds(other) && collectionOf(other) === collectionOf(tool))
    .flatMap(sendingTo);
}

function hintsOf(source: Source, isSentTo: boolean): ResolvedTool['annotations'] {
  if (isOutside(source)) {
    // Of anything but a request, nothing is known, which MCP takes to mean the worst.
    const method = source.type === 'http' ? source.method : '';
    const readOnlyHint = /^(GET|HEAD|OPTIONS)$/.test(method);
    return {
      readOnlyHint,
      destructiveHint: !readOnlyHint && method !== 'POST',
      idempotentHint: readOnlyHint || /^(PUT|DELETE)$/.test(method),
      openWorldHint: true,
    };
  }

  const operation =
    source.type === 'collection' ? source.operation : isSentTo && source.type === 'examples' ? 'add' : 'list';
  return {
    readOnlyHint: operation === 'list',
    destructiveHint: operation === 'update' || operation === 'delete',
    idempotentHint: operation !== 'add',
    openWorldHint: false,
  };
}
