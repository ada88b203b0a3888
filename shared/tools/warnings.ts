import { portableName } from '../catalog/prop-types.ts';
import type { RuleId } from '../check/rules.ts';
import { asObject, isObject, type JsonObject, toText } from '../json.ts';
import type { Project, View } from '../project/schema.ts';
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

/** One such thing, under the rule by which the check reports it. */
export interface ToolFault {
  rule: RuleId;
  message: string;
  fix: string;
}

/** What to mend in a tool before a host sees it. */
export function toolWarnings(project: Project, tool: ResolvedTool): ToolWarnings {
  const { name, inputSchema, outputSchema } = tool;
  const [caller] = callersOf(project, tool);
  const ofCaller = caller ? callerFaults(tool, caller) : [];
  return {
    details: [...lengthFaults(name), ...ofCaller, ...settingFaults(tool)].map(inWords),
    inputs: schemaFaults(inputSchema),
    output: outputSchema ? outputFaults(outputSchema).map(inWords) : [],
  };
}

/** What hosts would reject in an input schema, in words. */
export function schemaFaults(inputSchema: JsonObject): string[] {
  return inputFaults(inputSchema).map(inWords);
}

/** A name that is legal, but leaves no room for a prefix. */
export function lengthFaults(name: string): ToolFault[] {
  const message = 'Hosts add a prefix to the name and reject more than 64 characters.';
  return name.length > ROOMY_NAME_LENGTH
    ? [{ rule: 'long-tool-name', message, fix: `Keep it to ${ROOMY_NAME_LENGTH}.` }]
    : [];
}

/** Why a view cannot call a tool. */
export function callerFaults(tool: ResolvedTool, caller: View): ToolFault[] {
  const rule = 'uncallable-tool';
  const calls = `"${caller.title}" calls ${tool.name}`;
  if (tool.hidden && caller !== tool.opens)
    return [{ rule, message: `${calls}, which is hidden.`, fix: 'Show the tool again, or call another.' }];
  return tool.visibility.includes('app')
    ? []
    : [{ rule, message: `${calls}, and a host will refuse.`, fix: 'Make the tool visible to views.' }];
}

/** Settings that contradict what a tool does. */
export function settingFaults({ opens, visibility, annotations, source }: ResolvedTool): ToolFault[] {
  const faults: ToolFault[] = [];
  if (opens && !visibility.includes('model')) {
    const message = `The model cannot call this tool, so it cannot open "${opens.title}" with it.`;
    faults.push({ rule: 'unopened-view', message, fix: 'Make it visible to the model.' });
  }
  if (annotations.readOnlyHint && changesRecords(source)) {
    const message = 'It changes records but is marked read-only, so a host may run it without asking.';
    faults.push({ rule: 'false-read-only', message, fix: 'Take the mark off.' });
  }
  return faults;
}

/** What hosts would reject in an input schema. */
export function inputFaults(root: JsonObject): ToolFault[] {
  return [...shapeFaults(root), ...illegalKeys(root).map(keyFault)];
}

/** What hosts would reject in an output schema. */
export function outputFaults(root: JsonObject): ToolFault[] {
  const faults = shapeFaults(root);
  if (root.$schema === undefined || toText(root.$schema).includes('2020-12')) return faults;
  const message = 'Hosts reject an output schema that is not JSON Schema 2020-12.';
  return [...faults, { rule: 'schema-dialect', message, fix: 'Remove "$schema".' }];
}

/** The names of inputs that hosts reject. */
export function illegalKeys(root: JsonObject): string[] {
  return Object.keys(asObject(root.properties)).filter((name) => !portableName.safeParse(name).success);
}

/** What is said of one such name. */
export function keyFault(name: string): ToolFault {
  const fix = 'Use up to 64 letters, digits, "_", "." or "-".';
  return { rule: 'property-key', message: `Hosts reject the name "${name}".`, fix };
}

function inWords({ message, fix }: ToolFault): string {
  return `${message} ${fix}`;
}

function shapeFaults(root: JsonObject): ToolFault[] {
  const combined = COMBINATORS.filter((keyword) => keyword in root).map(
    (keyword): ToolFault => ({
      rule: 'schema-root',
      message: `Hosts reject "${keyword}" at the root.`,
      fix: 'Move it into a property.',
    }),
  );
  const bare = subschemas(root, '')
    .filter(({ schema }) => [schema.type].flat().includes('array') && schema.items === undefined)
    .map(
      ({ path }): ToolFault => ({
        rule: 'array-items',
        message: 'Hosts reject a list with no "items".',
        fix: `Say what "${path}" holds.`,
      }),
    );
  return [...combined, ...bare];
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
