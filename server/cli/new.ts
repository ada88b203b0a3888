import { plan } from '#shared/planner/plan.ts';
import type { PlanData } from '#shared/planner/plan-data.ts';
import type { Project } from '#shared/project/schema.ts';
import { allRows, type DataTable, recordsOf } from '#shared/query/data-table.ts';
import { DRAFT_DATASET } from '#shared/starters/add-dataset.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { templates } from '#shared/templates/templates.ts';
import { serverName, titleOfFile } from '#shared/text/names.ts';
import { dataProject, withRowsOf } from './data-project.ts';
import type { DataFlags } from './read-data.ts';
import { isStdin, readInput } from './read-input.ts';
import { runStage, type Stage, type StageFlags } from './stage.ts';

interface Flags extends DataFlags, StageFlags {
  prompt?: string;
  data?: string;
  config?: string;
  template?: string;
  offline?: boolean;
}

/** `new`: prints a project made from a description, a file of rows, both, a config or a template. */
export function runNew({ provider, model, verbose, ...flags }: Flags): Promise<void> {
  return runStage({ provider, model, verbose }, undefined, async (stage) => projectFrom(flags, stage));
}

function projectFrom(
  { prompt, data, config, template, offline, ...reading }: Flags,
  stage: Stage,
): Project | Promise<Project> {
  if ([prompt ?? data, config, template].filter((flag) => flag !== undefined).length !== 1) {
    throw new Error(
      'Give exactly one of --prompt, --data, --config and --template, or --prompt with --data.',
    );
  }
  const asking = !offline && prompt !== undefined && stage.hasModel ? stage : undefined;
  if (data !== undefined) return fromData(data, prompt, reading, asking);
  if (Object.keys(reading).length > 0) throw new Error('The flags that say how to read a file need --data.');

  if (prompt !== undefined) return asking ? fromModel(asking, prompt) : projectFromDraft(planned(prompt));
  if (template !== undefined) return fromTemplate(template);
  return readInput(config, (body) => projectFromDraft(draftFromConfig(body)));
}

async function fromData(
  file: string,
  prompt: string | undefined,
  reading: DataFlags,
  asking?: Stage,
): Promise<Project> {
  const { readData } = await import('./read-data.ts');
  const table = await readData(file, reading);
  const title = titleOfFile(isStdin(file) ? '' : file);
  if (prompt === undefined) return dataProject(table, title);
  if (asking) return withRowsOf(table, await fromModel(asking, prompt, { name: title, table }));

  const { columns, length } = table;
  const rows = recordsOf(table, allRows(table));
  return dataProject(table, title, planned(prompt, { id: DRAFT_DATASET, columns, rows, length }));
}

async function fromModel(
  { withModel, signal }: Stage,
  prompt: string,
  data?: { name: string; table: DataTable },
): Promise<Project> {
  const { projectWithModel } = await import('../ai/project-with-model.ts');
  return (await withModel((model) => projectWithModel(model, prompt, data, signal))).project;
}

function planned(description: string, data?: PlanData): DraftView {
  const result = plan(description, data);
  if (!result.ok) throw new Error([result.message, ...result.examples].join('\n  '));

  for (const note of result.notes) console.error(note);
  if (result.unused.length > 0) console.error(`Not used: ${result.unused.join('; ')}`);
  return result.draft;
}

function fromTemplate(wanted: string): Project {
  const found = templates.find(({ id, name }) => [id, serverName(name)].includes(serverName(wanted)));
  if (found) return found.build();
  throw new Error(
    `No template is named "${wanted}". Choose from ${templates.map(({ id }) => id).join(', ')}.`,
  );
}
