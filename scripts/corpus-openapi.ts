// Checks the OpenAPI import against real descriptions. docs/apis.md describes the folder.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tool } from '@modelcontextprotocol/server';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { z } from 'zod';
import { addFoundEdits } from '#shared/connections/add-tools.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { messageOf } from '#shared/error-message.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { resultText } from '#shared/tool-result.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { toolWarnings } from '#shared/tools/warnings.ts';
import { readOpenapi } from '../server/boot/from-openapi.ts';
import { createMemoryStore } from '../server/engine/collections/memory-store.ts';
import { createEngine, type Engine } from '../server/engine/engine.ts';
import { trustingReach } from '../server/engine/reach.ts';

const expectations = z.record(z.string(), z.object({ operations: z.int() }));

/** A check for each description that the folder's expected.json lists. There are none if it lists something else. */
export function openapiChecksIn(folder: string): [string, () => Promise<string[]>][] {
  const index = join(folder, 'expected.json');
  const listed = existsSync(index) && expectations.safeParse(JSON.parse(readFileSync(index, 'utf8'))).data;
  if (!listed) return [];
  return Object.entries(listed).map(([name, { operations }]) => [
    `${name} (${operations} operations)`,
    () => faultsOf(readFileSync(join(folder, name)), operations),
  ]);
}

async function faultsOf(bytes: Uint8Array, operations: number): Promise<string[]> {
  const found = readOpenapi(bytes);
  const empty = { ...emptyProject(), mock: true };
  const project = applyEdits(empty, addFoundEdits(empty, found).edits);
  const engineOf = (tools = project.tools) =>
    createEngine({
      project: { ...project, tools },
      collections: createMemoryStore(),
      htmlOf: () => '',
      reach: trustingReach({}),
    });
  // A mock's answer does not depend on the arguments, so it is asked with none.
  const lenient = engineOf(project.tools.map((tool) => ({ ...tool, inputSchema: { type: 'object' } })));
  const ajv = addFormats(new Ajv2020({ allowUnionTypes: true, code: { optimize: false } }));

  const faults = resolveTools(project).flatMap((tool) =>
    Object.values(toolWarnings(project, tool))
      .flat()
      .map((warning) => `${tool.name}: ${warning}`),
  );
  for (const tool of project.tools) if (!tool.mock) throw new Error(`${tool.name} has no mock.`);
  for (const tool of engineOf().listTools())
    await checkTool(tool, lenient, ajv).catch((error: unknown) =>
      faults.push(`${tool.name}: ${messageOf(error)}`),
    );

  const { length } = project.tools;
  return length === operations
    ? faults
    : [`${length} tools, expected ${operations}`, ...found.notes, ...faults];
}

async function checkTool(
  { name, inputSchema, outputSchema }: Tool,
  mocks: Engine,
  ajv: Ajv2020,
): Promise<void> {
  ajv.compile(inputSchema);
  const result = await mocks.callTool(name, {});
  if (!result?.structuredContent) throw new Error(`Its mock does not answer. ${resultText(result ?? {})}`);
  if (outputSchema && !ajv.validate(outputSchema, result.structuredContent))
    throw new Error(ajv.errorsText());
}
