// Checks generated views against the tool lists of real servers. docs/generated-views.md describes the folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { applyEdits } from '#shared/edits/apply.ts';
import { projectProblems } from '#shared/project/problems.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { formFaults } from '#shared/schema-form/testing/form-faults.ts';
import { projectOfTools } from '#shared/schema-form/testing/project-of-tools.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';

const schema = z.record(z.string(), z.unknown());
const listing = z.object({
  tools: z
    .array(
      z.object({
        name: z.string(),
        inputSchema: schema,
        outputSchema: schema.nullish().transform((given) => given ?? undefined),
      }),
    )
    .min(1),
});

/** A check for each file of the folder that lists tools: its name, and what gives its faults. */
export function toolChecksIn(folder: string): [string, () => Promise<string[]>][] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      const tools = listing.safeParse(readJson(join(folder, name))).data?.tools;
      return tools ? [[`${name} (${tools.length} tools)`, async () => faultsOf(tools)]] : [];
    });
}

/** The folder may hold other corpora, whose files are broken on purpose. */
function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

function faultsOf(tools: z.infer<typeof listing>['tools']): string[] {
  const before = projectOfTools(tools);
  const { edits, notes } = toolViewEdits(before);
  const project = applyEdits(before, edits);

  const faults = project.tools.flatMap(({ name, view, inputSchema = {} }) => {
    const [form] = project.views
      .filter(({ id }) => id === view)
      .flatMap(({ root }) => nodesOfType(root, 'Form'));
    return (form ? formFaults(form, inputSchema) : ['It has no form.']).map((fault) => `${name}: ${fault}`);
  });
  return [...notes, ...projectProblems(project), ...faults];
}
