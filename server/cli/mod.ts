import { inputOf, type Mod, modEdits, readOnlyEdits, toolsNamed } from '#shared/connections/mod.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import type { Project } from '#shared/project/schema.ts';
import { runStage, type StageFlags } from './stage.ts';
import { startingProject, type UpstreamFlags } from './starting-project.ts';

interface Flags extends StageFlags, UpstreamFlags {
  hide?: string[];
  rename?: string[];
  describe?: string[];
  fix?: string[];
  pick?: string[];
  elicit?: string[];
  readOnly?: boolean;
  mock?: boolean;
  live?: boolean;
  prompt?: string;
}

/** `mod`: prints a project with its tools changed. Every flag names tools as they come in, so renames are last. */
export function runMod(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.mock && flags.live) throw new Error('Choose --mock or --live, not both.');

  return runStage(flags, file, async (stage) => {
    const start = await startingProject(file, flags, stage);
    let project = modsOf(start, flags).reduce((each, mod) => applyEdits(each, modEdits(each, mod)), start);

    const { prompt } = flags;
    if (prompt !== undefined) {
      const { modWithModel } = await import('../ai/mod-with-model.ts');
      const { edits } = await stage.withModel((model) => modWithModel(model, project, prompt, stage.signal));
      project = applyEdits(project, edits);
    }
    if (flags.readOnly) project = readersOf(project);
    return flags.mock || flags.live ? { ...project, mock: flags.mock } : project;
  });
}

function modsOf(
  project: Project,
  { hide = [], elicit = [], describe = [], fix = [], pick = [], rename = [] }: Flags,
): Mod[] {
  const pairs = (settings: string[], usage: string) =>
    settings.map((setting): [string, string] => {
      const [, left, right = ''] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
      if (!left) throw new Error(`Write ${usage}, not "${setting}".`);
      return [left, right];
    });

  return [
    ...hide.map((tool): Mod => ({ op: 'hide', tool })),
    ...elicit.map((tool): Mod => ({ op: 'elicit', tool })),
    ...pairs(describe, '--describe TOOL=TEXT').map(
      ([tool, description]): Mod => ({ op: 'describe', tool, description }),
    ),
    ...pairs(fix, '--fix TOOL.INPUT=VALUE').map(([target, text]) => fixOf(project, target, text)),
    ...pairs(pick, '--pick TOOL=FIELD,FIELD').map(
      ([tool, list]): Mod => ({ op: 'pick', tool, fields: list.split(',').map((field) => field.trim()) }),
    ),
    ...pairs(rename, '--rename OLD=NEW').map(([tool, name]): Mod => ({ op: 'rename', tool, name })),
  ];
}

/** The value is read as its input's type, so that 007 stays text where text is wanted. */
function fixOf(project: Project, target: string, text: string): Mod {
  const [, tool, name = ''] = /^([^.]+)\.(.+)$/s.exec(target) ?? [];
  if (!tool) throw new Error(`Write --fix TOOL.INPUT=VALUE, not "${target}=${text}".`);

  const schema =
    toolsNamed(project, tool)
      .map((each) => inputOf(project, each, name))
      .find(Boolean) ?? {};
  const types = [
    schema.type,
    ...(Array.isArray(schema.anyOf) ? schema.anyOf.map((each) => Object(each).type) : []),
  ]
    .flat()
    .filter(Boolean);
  if (types.includes('string')) return { op: 'fix', tool, arguments: { [name]: text } };
  try {
    return { op: 'fix', tool, arguments: { [name]: JSON.parse(text) } };
  } catch {
    if (types.length > 0)
      throw new Error(
        `--fix: ${name} takes ${types.join(' or ')}, written as JSON, and "${text}" is not that.`,
      );
    return { op: 'fix', tool, arguments: { [name]: text } };
  }
}

function readersOf(project: Project): Project {
  const kept = applyEdits(project, readOnlyEdits(project));
  if (kept.tools.length === 0)
    throw new Error('No tool is marked as read-only, so --read-only would leave none. Use --hide instead.');
  console.error(`Kept ${kept.tools.length} of ${project.tools.length} tools, which only read.`);
  return kept;
}
