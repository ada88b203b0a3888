import { plan } from '#shared/planner/plan.ts';
import { projectText } from '#shared/project/file-text.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { templates } from '#shared/templates/templates.ts';
import { serverName } from '#shared/text/names.ts';
import { readInput } from './read-input.ts';

interface Flags {
  prompt?: string;
  config?: string;
  template?: string;
}

/** `new`: prints a project made from a description, a config or a template. */
export async function runNew(flags: Flags): Promise<void> {
  process.stdout.write(projectText(await projectFrom(flags)));
}

function projectFrom({ prompt, config, template }: Flags): Project | Promise<Project> {
  if ([prompt, config, template].filter((flag) => flag !== undefined).length !== 1) {
    throw new Error('Give exactly one of --prompt, --config and --template.');
  }
  if (prompt !== undefined) return fromPrompt(prompt);
  if (template !== undefined) return fromTemplate(template);
  return readInput(config, (body) => projectFromDraft(draftFromConfig(body)));
}

function fromPrompt(description: string): Project {
  const planned = plan(description);
  if (!planned.ok) throw new Error([planned.message, ...planned.examples].join('\n  '));

  for (const note of planned.notes) console.error(note);
  if (planned.unused.length > 0) console.error(`Not used: ${planned.unused.join('; ')}`);
  return projectFromDraft(planned.draft);
}

function fromTemplate(wanted: string): Project {
  const found = templates.find(({ id, name }) => [id, serverName(name)].includes(serverName(wanted)));
  if (found) return found.build();
  throw new Error(
    `No template is named "${wanted}". Choose from ${templates.map(({ id }) => id).join(', ')}.`,
  );
}
