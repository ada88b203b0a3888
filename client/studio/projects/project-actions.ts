import type { ImportedProject, ProjectSummary, SavedProject, VersionSummary } from '#shared/api/projects.ts';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import { request, requestJson } from '../backend/request.ts';
import type { Studio } from '../state/studio.ts';
import { newProject } from './load-project.ts';
import { savedNow } from './saved-now.ts';
import { withSavedRows } from './with-saved-rows.ts';

/** Renames a project. The open one is renamed as an edit, which can be undone. */
export async function renameProject(studio: Studio, id: string, name: string): Promise<void> {
  if (isEdited(studio, id)) {
    studio.editor.getState().editProject([{ op: 'set', id: 'project', path: 'name', value: name }]);
    return void (await savedNow(studio));
  }
  const { revision, project } = await requestJson<SavedProject>(`/projects/${id}`);
  await request(`/projects/${id}`, { method: 'PUT', body: { revision, project: { ...project, name } } });
}

/** Copies a project, without its records and versions. */
export async function duplicateProject(studio: Studio, id: string): Promise<void> {
  if (isEdited(studio, id)) await savedNow(studio);
  await request(`/projects/${id}/duplicate`, { method: 'POST' });
}

/** Saves a project as a file, with its rows, which Import takes in any studio. */
export async function downloadProject(studio: Studio, id: string): Promise<void> {
  // A failed save must not stop it: this is how work leaves a database that cannot be written.
  const isUnsaved =
    isEdited(studio, id) && (await studio.projects.getState().autosave?.flush()) === undefined;
  const saved = await requestJson<SavedProject>(`/projects/${id}?rows=all`);
  const latest = isUnsaved
    ? await withSavedRows(studio.editor.getState().history.present, saved)
    : saved.project;
  if (!latest)
    toast.warning('Downloaded as it was last saved', {
      description: 'The edits since then use rows that were never saved with it.',
    });

  const project = latest ?? saved.project;
  saveFile(`${serverName(project.name)}.json`, JSON.stringify(project), 'application/json');
}

/** Moves a project to the deleted ones. If it is open, an empty one takes its place. */
export async function deleteProject(studio: Studio, { id }: ProjectSummary): Promise<void> {
  const { projects } = studio;
  if (isEdited(studio, id)) await savedNow(studio);
  await request(`/projects/${id}`, { method: 'DELETE' });

  if (projects.getState().id !== id) return;
  projects.getState().show(newProject());
  projects.setState({ dialog: 'projects' });
}

/** Brings back a deleted project. */
export function undeleteProject(id: string): Promise<SavedProject> {
  return requestJson(`/projects/${id}/undelete`, { method: 'POST' });
}

/** Stores a `project.json` or an exported zip as a new project, and opens it. */
export async function importProject({ projects }: Studio, file: File): Promise<void> {
  const { id, project, notes } = await requestJson<ImportedProject>('/projects/import', { body: file });
  await projects.getState().open({ id });
  toast.success(`Imported “${project.name}”`, {
    description: notes.join(' '),
    duration: notes.length > 0 ? 15_000 : undefined,
  });
}

/** Stores a project under a new id, and opens that in place of the unsaved edits. */
export async function openCopy({ projects }: Studio, project: Project): Promise<void> {
  const saved = await requestJson<SavedProject>('/projects', { body: project });
  projects.getState().show(saved, 'discard');
}

/** Keeps a named version of the open project: the one given, or else the stored one. */
export function addVersion({ projects }: Studio, name: string, project?: Project): Promise<VersionSummary> {
  return requestJson(`/projects/${projects.getState().id}/versions`, { body: { name, project } });
}

/** Makes a version the open project's present state. What it replaces becomes a version too. */
export async function restoreVersion(studio: Studio, version: VersionSummary): Promise<void> {
  const { id, autosave, show } = studio.projects.getState();
  const body = { revision: autosave && (await savedNow(studio)) };
  show(await requestJson<SavedProject>(`/projects/${id}/versions/${version.id}/restore`, { body }));
  toast.success(`Restored “${version.name}”`, { description: 'What it replaced is kept as a version.' });
}

function isEdited({ projects }: Studio, id: string): boolean {
  const open = projects.getState();
  return open.id === id && open.autosave !== undefined;
}
