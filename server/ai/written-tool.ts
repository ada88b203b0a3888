import { Script } from 'node:vm';
import { z } from 'zod';
import type { NewTool } from '#shared/connections/add-tools.ts';
import { toolsInScript } from '#shared/connections/script-calls.ts';
import { refuse } from '#shared/edits/edit.ts';
import { messageOf } from '#shared/error-message.ts';
import { asObject } from '#shared/json.ts';
import type { SourceOf } from '#shared/project/schema.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { schemaFaults } from '#shared/tools/warnings.ts';
import { asFunction } from '../engine/script/messages.ts';

export const SCRIPT_GUIDE = `A script source is {"type":"script","code":"…","hosts"?:["api.example.com"]}. The code is the body of an async JavaScript function, as one JSON string. It has \`input\` (the arguments), \`await tools.NAME(args)\` (another tool's data, or a thrown error; a list comes as {data:[…]} and plain text as {text}), \`await fetch(url, {method, headers, body})\` for its listed hosts only, and \`console.log\`. It has no timers, URL, Intl, imports or secrets, so call a tool for anything that needs a key. Return an object, or a string.

An inputSchema is JSON Schema of type "object", with no oneOf, anyOf or allOf at its root, "items" for every array, and a short description for every property.`;

/** A tool as a model writes it. */
export const writtenTool = toolSchema.pick({ name: true, title: true, source: true }).extend({
  description: z.string().min(1).max(2000),
  inputSchema: toolSchema.shape.inputSchema.unwrap(),
});

/** Refuses a tool that could not run. `readers` says, for each tool that it may call, whether that only reads. */
export function checkedTool(
  tool: z.infer<typeof writtenTool>,
  readers: ReadonlyMap<string, boolean>,
): NewTool {
  const { source, inputSchema } = tool;
  const [fault] = schemaFaults(inputSchema);
  if (fault) refuse(fault);
  if (readers.has(tool.name)) refuse(`A tool is already named ${tool.name}`);

  if (source.type === 'script') return { ...tool, annotations: scriptHints(source, readers) };
  if (source.type !== 'http') return refuse('The source must be "http" or "script"');

  const parameters = source.parameters ?? [];
  const inputs = [...parameters.map(({ name, input = name }) => input), source.body?.input ?? []].flat();
  const stray = inputs.find((name) => !Object.hasOwn(asObject(inputSchema.properties), name));
  if (stray) refuse(`"${stray}" is not in inputSchema`);
  const unsent = Object.keys(asObject(inputSchema.properties)).find((name) => !inputs.includes(name));
  if (unsent) refuse(`No parameter sends the input "${unsent}"`);
  const unfilled = source.path
    .match(/(?<=\{)[^}]+/g)
    ?.find((name) => !parameters.some((each) => each.name === name && each.in === 'path'));
  return unfilled ? refuse(`No path parameter is named "${unfilled}"`) : tool;
}

/** Whether a script only reads is worked out, not taken on trust. */
function scriptHints(
  { code, hosts = [] }: SourceOf<'script'>,
  readers: ReadonlyMap<string, boolean>,
): NewTool['annotations'] {
  try {
    // It is parsed, and never run here.
    new Script(asFunction(code));
  } catch (error) {
    refuse(`The code does not parse: ${messageOf(error)}`);
  }

  const called = toolsInScript(code);
  const missing = called.find((name) => !readers.has(name));
  if (missing) refuse(`The code calls ${missing}, and no tool has that name`);

  const isPlain = code.match(/\btools\b/g)?.length === code.match(/\btools(\.\w|\[["'])/g)?.length;
  const readOnlyHint =
    isPlain && called.every((name) => readers.get(name)) && !(hosts.length > 0 && /\bmethod\b/.test(code));
  return { readOnlyHint, destructiveHint: !readOnlyHint, idempotentHint: readOnlyHint };
}
