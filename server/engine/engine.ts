import {
  type CallToolResult,
  type GetPromptResult,
  type Tool as ListedTool,
  type Prompt,
  ProtocolError,
  ProtocolErrorCode,
  type ReadResourceResult,
  type Resource,
  ResourceNotFoundError,
} from '@modelcontextprotocol/server';
import { resolve } from '#shared/bindings/resolve.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import type { Connection, ConnectionOf, Project, View } from '#shared/project/schema.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { lackedScopes } from './auth/caller.ts';
import type { CollectionStore } from './collections/store.ts';
import type { Handlers } from './handlers.ts';
import { lazy } from './lazy.ts';
import { listedTool } from './listed-tool.ts';
import type { Reach } from './reach.ts';
import type { Surroundings } from './sources/ask-source.ts';
import type { Asker } from './sources/call.ts';
import { type StoredTable, tablesOf } from './tables.ts';
import { errorResult } from './tool-results.ts';
import { type ToolRunner, toolRunner } from './tool-runner.ts';
import { ownViews } from './upstream/own-views.ts';
import { resultFor, viewIdIn, viewResource } from './view-resources.ts';

/** The views whose HTML stays in memory. That of any others is made again each time. */
export const KEPT_PAGES = 50;

export interface EngineOptions {
  project: Project;
  collections: CollectionStore;
  /** Asked only when a client needs it, and at most once for each view that is kept. */
  htmlOf(view: View): string;
  handlers?: Handlers;
  /** Needed only in a studio. A project file carries its own rows. */
  storedTable?: StoredTable;
  reach: Reach;
}

export interface CallOptions extends Asker {
  /** Known only in the preview. Over MCP it is the host that enforces visibility. */
  caller?: 'model' | 'app';
}

/** A project, ready to answer. It knows nothing of transports. */
export interface Engine {
  name: string;
  listTools(): ListedTool[];
  /** Undefined if no tool has this name. */
  callTool(name: string, args: JsonObject, options?: CallOptions): Promise<CallToolResult | undefined>;
  /** What a token needs to call the tool that answers to a name. */
  scopesOf(name: string): string[];
  listResources(): Resource[];
  /** A promise only if the resource is another server's. */
  readResource(uri: string): ReadResourceResult | Promise<ReadResourceResult>;
  listPrompts(): Prompt[];
  getPrompt(name: string, args: Record<string, string>): GetPromptResult;
  /** Closes its reach, which other engines may share. */
  close(): Promise<void>;
  /** Only an engine whose lists can change has this. */
  onChange?(listener: () => void): void;
}

/** The one engine behind the preview, `serve` and every export. */
export function createEngine(options: EngineOptions): Engine {
  const { project, collections, htmlOf, handlers = {}, reach } = options;
  const around: Surroundings = {
    collections,
    tables: tablesOf(project, options.storedTable),
    reach,
    open: (id, ...types) => reach.open(connectionOf(project, id, types)),
    callTool: async (name, args, asker) => tools.get(name)?.run(args, asker),
  };
  const handlerOf = new Map(Object.entries(handlers));
  const resolved = resolveTools(project);
  const tools = new Map(
    resolved.map((tool) => [
      tool.name,
      { tool, run: scoped(tool, asking(tool, toolRunner(tool, around, handlerOf.get(tool.name)), around)) },
    ]),
  );
  const upstreamViews = lazy(() => ownViews(project.tools));
  const hiddenViews = hiddenViewsOf(project);
  const views = new Map(
    project.views
      .filter(({ id }) => !hiddenViews.has(id))
      .map((view, index) => {
        const make = () => viewResource(view, htmlOf(view), project.standard);
        const whole = index < KEPT_PAGES ? lazy(make) : make;
        return [view.id, { whole, entry: lazy(() => whole().entry) }];
      }),
  );

  function offered(name: string) {
    const found = tools.get(name) ?? tools.get(upstreamViews().nameHere(name) ?? '');
    return found?.tool.hidden ? undefined : found;
  }

  return {
    name: project.name,
    listTools: lazy(() =>
      resolved
        .filter(({ hidden }) => !hidden)
        .map((tool) => listedTool(tool, views.get(tool.view ?? '')?.entry().uri, project.standard)),
    ),

    async callTool(name, args, { caller, ...asker } = {}) {
      const found = offered(name);
      if (!found) return undefined;
      if (caller && !found.tool.visibility.includes(caller))
        return errorResult(`${name} is not visible to the ${caller}, so a host would refuse this call.`);

      const result = await found.run(args, asker);
      const view = caller === 'app' ? undefined : views.get(found.tool.view ?? '');
      return view ? resultFor(project.standard, view.whole, args, result) : result;
    },

    scopesOf: (name) => offered(name)?.tool.scopes ?? [],

    listResources: () => [
      ...[...views.values()].map((view) => view.entry()),
      ...upstreamViews().entries,
      ...project.resources.map(({ id: _id, text: _text, ...entry }) => entry),
    ],
    readResource(uri) {
      const view = views.get(viewIdIn(uri) ?? '')?.whole();
      if (view)
        return {
          contents: [{ uri, mimeType: view.entry.mimeType, text: view.html, _meta: view.entry._meta }],
        };

      const found = project.resources.find((resource) => resource.uri === uri);
      if (found) return { contents: [{ uri, mimeType: found.mimeType ?? 'text/plain', text: found.text }] };

      const servers = upstreamViews().serversOf(uri);
      if (servers.length === 0) throw new ResourceNotFoundError(uri);
      return import('./upstream/read-resource.ts').then((loaded) =>
        loaded.readUpstreamResource(uri, servers, around),
      );
    },

    listPrompts: () => project.prompts.map(({ id: _id, text: _text, ...entry }) => entry),
    getPrompt: (name, args) => fillPrompt(project, name, args),
    close: () => reach.close(),
  };
}

/** The views that only hidden tools open. */
function hiddenViewsOf({ tools }: Project): Set<string | undefined> {
  const shown = new Set(tools.filter(({ hidden }) => !hidden).map(({ view }) => view));
  return new Set(tools.map(({ view }) => view).filter((view) => !shown.has(view)));
}

function connectionOf<T extends Connection['type']>(
  { connections }: Project,
  id: string,
  types: T[],
): ConnectionOf<T> {
  const found = connections.find(
    (each): each is ConnectionOf<T> => each.id === id && types.some((type) => type === each.type),
  );
  if (!found) throw new Error(`The project has no connection “${id}” of this kind.`);
  return found;
}

/** Checked here as well as at the door, since a script or an asked form calls tools from within. */
function scoped({ name, scopes }: ResolvedTool, run: ToolRunner): ToolRunner {
  if (!scopes?.length) return run;
  return async (args, asker) => {
    const lacked = lackedScopes(asker.identity, scopes);
    if (lacked.length === 0) return run(args, asker);
    return errorResult(`${name} needs the scope ${lacked.join(' and ')}, which the token lacks.`);
  };
}

function asking(tool: ResolvedTool, run: ToolRunner, { callTool }: Surroundings): ToolRunner {
  if (!tool.elicit) return run;
  return async (args, asker) => {
    const { elicit } = asker;
    if (!elicit) return run(args, asker);
    return (await import('./elicit/run-asking.ts')).runAsking({ tool, run, callTool, asker, elicit }, args);
  };
}

function fillPrompt({ prompts }: Project, name: string, input: Record<string, string>): GetPromptResult {
  const prompt = prompts.find((each) => each.name === name);
  const missing = prompt?.arguments?.find((each) => each.required && !input[each.name]);
  if (!prompt || missing) {
    const message = missing ? `The prompt ${name} needs "${missing.name}".` : `No prompt is named "${name}".`;
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, message);
  }

  const text = toText(resolve(prompt.text, { input }));
  return { description: prompt.description, messages: [{ role: 'user', content: { type: 'text', text } }] };
}
