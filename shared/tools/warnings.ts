import { portableName } from '../catalog/prop-types.ts';
import { asObject, isObject, type JsonObject, toText } from '../json.ts';
import type { Project } from '../project/schema.ts';
import type { ResolvedTool } from './resolve.ts';
import { callersOf, changesRecords } from './tool-use.ts';

/** Hosts allow 64 characters, and put the server's name in front. */
const ROOMY_NAME_LENGTH = 48;
const COMBINATORS = ['oneOf', 'anyOf', 'allOf'];

/** What is valid in a project, but a host would reject or misread. Each list belongs to one part of a tool. */
export interface ToolWarnings {
  details: string[];
  inputs: string[];
  output: string[];
}

/** What to mend in a tool before a host sees it. */
export function toolWarnings(project: Project, tool: ResolvedTool): ToolWarnings {
  const { inputSchema, outputSchema } = tool;
  return {
    details: detailWarnings(project, tool),
    inputs: schemaFaults(inputSchema),
    output: outputSchema ? [...schemaWarnings(outputSchema), ...dialectWarnings(outputSchema)] : [],
  };
}

/** What hosts would reject in an input schema. */
export function schemaFaults(inputSchema: JsonObject): string[] {
  return [...schemaWarnings(inputSchema), ...keyWarnings(inputSchema)];
}

function detailWarnings(project: Project, tool: ResolvedTool): string[] {
  const [caller] = callersOf(project, tool);
  return [
    tool.name.length > ROOMY_NAME_LENGTH &&
      `Hosts add a prefix to the name and reject more than 64 characters. Keep it to ${ROOMY_NAME_LENGTH}.`,
    caller && tool.hidden && caller !== tool.opens && `"${caller.title}" calls this tool, which is hidden.`,
    caller &&
      !tool.visibility.includes('app') &&
      `"${caller.title}" calls this tool, and a host will refuse. Make it visible to views.`,
    tool.opens &&
      !tool.visibility.includes('model') &&
      `The model cannot call this tool, so it cannot open "${tool.opens.title}" with it.`,
    tool.annotations.readOnlyHint &&
      changesRecords(tool.source) &&
      'It changes records but is marked read-only, so a host may run it without asking.',
  ].filter((warning) => typeof warning === 'string');
}

function schemaWarnings(root: JsonObject): string[] {
  const combined = COMBINATORS.filter((keyword) => keyword in root);
  const bare = subschemas(root, '').filter(
    ({ schema }) => [schema.type].flat().includes('array') && schema.items === undefined,
  );
  return [
    ...combined.map((keyword) => `Hosts reject "${keyword}" at the root. Move it into a property.`),
    ...bare.map(({ path }) => `Hosts reject a list with no "items". Say what "${path}" holds.`),
  ];
}

function keyWarnings(root: JsonObject): string[] {
  return Object.keys(asObject(root.properties))
    .filter((name) => !portableName.safeParse(name).success)
    .map((name) => `Hosts reject the name "${name}". Use up to 64 letters, digits, "_", "." or "-".`);
}

function dialectWarnings({ $schema }: JsonObject): string[] {
  return $schema === undefined || toText($schema).includes('2020-12')
    ? []
    : ['Hosts reject an output schema that is not JSON Schema 2020-12. Remove "$schema".'];
}

function subschemas(schema: unknown, path: string): { path: string; schema: JsonObject }[] {
  if (!isObject(schema)) return [];

  const named = [schema.properties, schema.$defs, schema.definitions].flatMap((group) =>
    Object.entries(asObject(group)),
  );
  const items = [schema.items, schema.prefixItems].flat();
  const others = [...COMBINATORS, 'additionalProperties'].flatMap((keyword) => schema[keyword]);
  return [
    { path, schema },
    ...named.flatMap(([name, child]) => subschemas(child, path ? `${path}.${name}` : name)),
    ...items.flatMap((child) => subschemas(child, `${path}[]`)),
    ...others.flatMap((child) => subschemas(child, path)),
  ];
}
