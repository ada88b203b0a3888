import {
  isInputRequiredResult,
  type Tool as ListedTool,
  type Prompt,
  type ReadResourceResult,
  type Resource,
  ResourceTemplate,
  requireScopes,
  type StandardSchemaWithJSON,
} from '@modelcontextprotocol/server';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import { ownerOf } from '../engine/auth/caller.ts';
import { callOverMcp } from '../engine/elicit/call-over-mcp.ts';
import { createWaitingCalls, type WaitingCalls } from '../engine/elicit/waiting-calls.ts';
import type { Engine } from '../engine/engine.ts';
import type { Asker } from '../engine/sources/call.ts';
import { errorResult } from '../engine/tool-results.ts';
import { serverErrorIn } from '../engine/upstream/server-error.ts';
import { viewIdIn } from '../engine/view-resources.ts';
import { callerIn } from './caller.ts';
import type { Registration } from './register.ts';

type Read = (uri: string) => ReadResourceResult | Promise<ReadResourceResult>;

/** All that an engine offers, ready to go on any number of servers. */
export function registrationsOf(engine: Engine): Registration[] {
  // The answer to a question is another request, and so comes to another server.
  const waiting = createWaitingCalls();
  return [
    ...engine.listTools().map((tool) => toolRegistration(tool, engine, waiting)),
    ...engine.listResources().flatMap((entry) => resourceRegistrations(entry, engine.readResource)),
    ...engine.listPrompts().map((prompt) => promptRegistration(prompt, engine)),
  ];
}

/** A resource. A view also gets a template, since an old conversation asks for it by an old hash. */
export function resourceRegistrations({ uri, name, ...about }: Resource, read: Read): Registration[] {
  const viewId = viewIdIn(uri);
  const named = {
    what: viewId ? `the view "${about.title}"` : `the resource ${uri}`,
    remedy: viewId ? 'Add it once, and give each project a name of its own.' : 'Change one of the two URIs.',
  };
  const current: Registration = {
    ...named,
    addTo: (server) => server.registerResource(name, uri, about, () => read(uri)),
  };
  if (!viewId) return [current];

  const template = new ResourceTemplate(`ui://views/${viewId}/{hash}.html`, { list: undefined });
  return [
    current,
    { ...named, addTo: (server) => server.registerResource(name, template, about, ({ href }) => read(href)) },
  ];
}

function toolRegistration(tool: ListedTool, engine: Engine, waiting: WaitingCalls): Registration {
  const { name, inputSchema, outputSchema, ...about } = tool;
  const [scope, ...moreScopes] = engine.scopesOf(name);
  const config = {
    ...about,
    scopeChallenge: scope === undefined ? undefined : requireScopes(scope, ...moreScopes),
    inputSchema: listedOnly(inputSchema),
    outputSchema: outputSchema && listedOnly(outputSchema),
  };

  return {
    what: `the tool ${name}`,
    remedy: 'Rename one of them, or leave it out with the "tools" option.',
    addTo: (server) =>
      server.registerTool(name, config, async (args, context) => {
        const identity = callerIn(context.http?.authInfo);
        const run = async (asker: Asker) =>
          (await engine.callTool(name, args, { ...asker, identity })) ??
          errorResult(`No tool is named "${name}".`);
        const capabilities = server.server.getClientCapabilities();
        const result = await callOverMcp(run, context, capabilities, waiting, ownerOf(identity), args);
        const error = !isInputRequiredResult(result) && serverErrorIn(result);
        if (error) throw error;
        return result;
      }),
  };
}

function promptRegistration(
  { name, description, arguments: inputs = [] }: Prompt,
  engine: Engine,
): Registration {
  const argsSchema = listedOnly({
    type: 'object',
    properties: Object.fromEntries(
      inputs.map((input) => [input.name, { type: 'string', description: input.description }]),
    ),
    required: inputs.filter(({ required }) => required).map((input) => input.name),
  });
  const fill = (args: JsonObject) =>
    engine.getPrompt(
      name,
      Object.fromEntries(Object.entries(args).map(([key, value]) => [key, toText(value)])),
    );

  return {
    what: `the prompt ${name}`,
    remedy: 'Rename one of them.',
    addTo: (server) => server.registerPrompt(name, { description, argsSchema }, fill),
  };
}

/** A schema that the SDK lists but does not apply: the engine checks, by a form's rules and in its words. */
function listedOnly(schema: JsonObject): StandardSchemaWithJSON<JsonObject, JsonObject> {
  return {
    '~standard': {
      version: 1,
      vendor: 'mcp-ui-studio',
      jsonSchema: { input: () => schema, output: () => schema },
      validate: (value) => ({ value: asObject(value) }),
    },
  };
}
