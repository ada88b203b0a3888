import { asObject } from '#shared/json.ts';
import { requiredOf, schemaOfValue } from '#shared/tools/json-schema.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { claimName, declareSchema } from './declare-schema.ts';
import { block, commentOf, keyOf } from './type-of-schema.ts';

/** Not `handlers.d.ts`, which an editor would read in place of handlers.js. */
export const TYPES_FILE = 'handler-types.d.ts';

const SHARED_TYPES = `/** Who made the request, as their credentials proved. */
export interface Caller {
  kind: string;
  subject?: string;
  clientId?: string;
  scopes: string[];
  claims: { [key: string]: unknown };
}

export interface Context<Input, Output> {
  /** Absent unless the request was authenticated. */
  caller?: Caller;
  /** Runs the tool's own source, with the call's arguments unless others are given. */
  source(args?: Input): Promise<Output>;
  /** Aborts when the caller cancels. */
  signal?: AbortSignal;
}

/** A whole MCP tool result, which is sent as it is. */
export interface ToolResult<Output> {
  content: Array<{ type: string; [key: string]: unknown }>;
  structuredContent?: Output;
  isError?: boolean;
  _meta?: { [key: string]: unknown };
}

/** For a tool with an output schema. */
export type Handler<Input, Output> = (
  args: Input,
  context: Context<Input, Output>,
) => Output | ToolResult<Output> | Promise<Output | ToolResult<Output>>;

/** For a tool with none, which may answer with anything. */
export type OpenHandler<Input> = (args: Input, context: Context<Input, { [key: string]: unknown }>) => unknown;`;

/** The declarations that handlers.js is checked against. */
export function handlerTypes(tools: ResolvedTool[]): string {
  const taken = new Set<string>();
  const declarations: string[] = [];

  const members = tools.map((tool) => {
    const input = claimName(`${tool.name} input`, taken);
    declarations.push(...declareSchema(input, withFixed(tool), taken));
    const start = `${commentOf(tool.description)}${keyOf(tool.name)}?:`;
    if (!tool.outputSchema) return `${start} OpenHandler<${input}>;`;

    const output = claimName(`${tool.name} output`, taken);
    declarations.push(...declareSchema(output, tool.outputSchema, taken));
    return `${start} Handler<${input}, ${output}>;`;
  });

  return `${[
    "// The types of handlers.js, from the tools' schemas. Each export replaces this file.",
    `export interface Handlers ${block(members)}`,
    ...declarations,
    SHARED_TYPES,
  ].join('\n\n')}\n`;
}

/** A handler also gets the inputs that were given one value and hidden. */
function withFixed({ inputSchema, fixed }: ResolvedTool) {
  if (!fixed) return inputSchema;
  const schemas = Object.entries(fixed).map(([name, value]) => [name, schemaOfValue(value)]);
  return {
    ...inputSchema,
    properties: { ...asObject(inputSchema.properties), ...Object.fromEntries(schemas) },
    required: [...requiredOf(inputSchema), ...Object.keys(fixed)],
  };
}
