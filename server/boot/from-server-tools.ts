import { z } from 'zod';
import type { Found, NewTool } from '#shared/connections/add-tools.ts';
import { messageOf } from '#shared/error-message.ts';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { LIMITS } from '#shared/limits.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { uniqueName } from '#shared/text/names.ts';

const LEGAL_NAME = /^[\w-]{1,64}$/;
const HINTS = ['readOnlyHint', 'destructiveHint', 'idempotentHint', 'openWorldHint'];

/** What a host checks before it accepts a list. One tool that fails this can disable all the others. */
const objectSchema = z.looseObject({
  type: z.literal('object', 'Expected "object"').default('object'),
  properties: z.record(z.string(), z.union([z.looseObject({}), z.boolean()])).optional(),
  required: z.array(z.string()).optional(),
});

/** A server's list of tools, as a project keeps them. Each that is changed or left out gets a note. */
export function readListedTools(listed: unknown[]): Pick<Found, 'tools' | 'notes'> {
  const entries = listed.map(asObject);
  // A legal name is never given away, since the server's own views call their tools by it.
  const taken = new Set(entries.map(({ name }) => String(name)).filter((name) => LEGAL_NAME.test(name)));
  const seen = new Map<string, string>();
  const tools: NewTool[] = [];
  const notes: string[] = [];

  for (const [index, entry] of entries.entries()) {
    const { name } = entry;
    if (typeof name !== 'string' || !name) {
      notes.push(`Tool ${index + 1} of the list was left out: it has no name.`);
      continue;
    }

    const note = (text: string) => notes.push(`${name.slice(0, 200)} ${text}`);
    try {
      // A server whose cursor repeats sends the same tools again.
      if (seen.get(name) === JSON.stringify(entry)) continue;
      if (seen.has(name)) throw new Error('another tool has the same name.');
      seen.set(name, JSON.stringify(entry));
      tools.push(toolOf(entry, name, legalName(name, taken), note));
    } catch (error) {
      note(`was left out: ${messageOf(error)}`);
    }
  }

  const over = tools.splice(LIMITS.tools);
  if (over[0])
    notes.push(`${over[0].name} and all after it were left out: a project holds ${LIMITS.tools} tools.`);
  return { tools, notes };
}

function legalName(name: string, taken: Set<string>): string {
  if (LEGAL_NAME.test(name)) return name;
  const plain = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '_')
    .replace(/^_|_$/g, '');
  const legal = uniqueName(plain.slice(0, 60) || 'tool', taken);
  taken.add(legal);
  return legal;
}

function toolOf(entry: JsonObject, own: string, name: string, note: (text: string) => void): NewTool {
  const meta = asObject(entry._meta);
  const ui = asObject(meta.ui);
  const shown = ui.resourceUri ?? meta['ui/resourceUri'] ?? meta['openai/outputTemplate'];
  const written = {
    id: 'tool',
    name,
    title: textOf(entry.title ?? asObject(entry.annotations).title),
    description: textOf(entry.description),
    inputSchema: parseInput(objectSchema, withoutNulls(entry.inputSchema ?? {}), ['inputSchema']),
    outputSchema: outputOf(entry.outputSchema, note),
    annotations: hintsOf(asObject(entry.annotations)),
    visibility: visibilityOf(
      ui.visibility ?? (meta['openai/visibility'] === 'private' ? ['app'] : undefined),
    ),
    source: { type: 'upstream', connection: 'server', tool: own, ui: textOf(shown) },
  };
  // It sits two levels down in a project, which bounds its nesting.
  const [{ id: _id, ...tool }] = parseInput(z.tuple([z.tuple([toolSchema])]), [
    [JSON.parse(JSON.stringify(written))],
  ])[0];

  if (name !== own) note(`is named ${name} here, since hosts refuse its own name.`);
  if (!entry.inputSchema) note('has no input schema, so it is taken to have no inputs.');
  if (asObject(entry.execution).taskSupport === 'required')
    note('runs only as an MCP task, so its server may refuse a plain call.');
  return tool;
}

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.slice(0, LIMITS.textLength)) || undefined;
}

/** Servers in Go write an empty list as null. */
function withoutNulls(schema: unknown): unknown {
  return isObject(schema)
    ? Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== null))
    : schema;
}

function outputOf(schema: unknown, note: (text: string) => void): JsonObject | undefined {
  if (!schema) return undefined;
  const { data } = objectSchema.safeParse(withoutNulls(schema));
  if (!data) return void note('has an output schema that is not of an object, so it goes without one.');

  // Some hosts refuse a draft-07 `$schema` here. Without it, these keywords would mean something else.
  const { $schema: _dialect, ...rest } = data;
  return /"items":\[|"exclusiveM\w+":(true|false)/.test(JSON.stringify(rest)) ? data : rest;
}

function hintsOf(annotations: JsonObject): JsonObject | undefined {
  const hints = Object.entries(annotations).filter(
    ([key, value]) => HINTS.includes(key) && typeof value === 'boolean',
  );
  // What only reads destroys nothing, though that is the default for a hint that is left out.
  const implied = annotations.readOnlyHint === true && { destructiveHint: false };
  return hints.length > 0 ? { ...implied, ...Object.fromEntries(hints) } : undefined;
}

function visibilityOf(listed: unknown): string[] | undefined {
  const callers = ['model', 'app'].filter((caller) => Array.isArray(listed) && listed.includes(caller));
  return callers.length === 1 ? callers : undefined;
}
