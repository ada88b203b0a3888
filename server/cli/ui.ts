import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import type { Project } from '#shared/project/schema.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { runStage, type Stage, type StageFlags, tell } from './stage.ts';
import { startingProject, type UpstreamFlags } from './starting-project.ts';

interface Flags extends StageFlags, UpstreamFlags {
  prompt?: string;
  refine?: boolean;
}

/** `ui`: prints a project in which every tool has a view. */
export function runUi(file: string | undefined, flags: Flags): Promise<void> {
  return runStage(flags, file, async (stage) => {
    const start = await startingProject(file, flags, stage);
    const { viewIds, edits, notes } = toolViewEdits(start);
    tell([...notes, `Made ${viewIds.length} view${viewIds.length === 1 ? '' : 's'}.`]);

    const project = { ...applyEdits(start, edits), ...(flags.refine && { refine: true }) };
    return flags.prompt === undefined ? project : refined(project, flags.prompt, stage);
  });
}

/** Views take turns, since each needs ids that the others have not taken. */
async function refined(start: Project, prompt: string, stage: Stage): Promise<Project> {
  let project = start;
  for (const { id, title } of start.views) {
    stage.detail(`Changing "${title}".`);
    project = applyEdits(project, await (stage.hasModel ? byModel : byParser)(project, id, prompt, stage));
  }
  if (project.views.every((view, at) => view === start.views[at]))
    throw new Error('The prompt changed no view.');
  return project;
}

async function byModel(
  project: Project,
  viewId: string,
  prompt: string,
  { withModel, signal }: Stage,
): Promise<Edit[]> {
  const { runTurn } = await import('../ai/run-turn.ts');
  const words = `${prompt}\n\nThis is asked of each view in turn. If it is not about this one, send no edits.`;
  return (await withModel((model) => runTurn(model, { prompt: words, project, viewId }, { signal }))).edits;
}

async function byParser(project: Project, viewId: string, prompt: string): Promise<Edit[]> {
  const { refine } = await import('#shared/planner/refine/refine.ts');
  const view = project.views.find(({ id }) => id === viewId);
  const result = view && refine(prompt, { project, view });
  const remarks = result?.ok
    ? [...result.notes, ...result.unused.map((words) => `Not used: ${words}`)]
    : [result?.message];
  tell(remarks.map((remark) => `${view?.title}: ${remark}`));
  return result?.ok ? result.edits : [];
}
