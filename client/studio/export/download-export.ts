import type { Finding } from '#shared/check/finding.ts';
import { isError } from '#shared/check/report.ts';
import type { ExportFormat } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import { request } from '../backend/request.ts';
import { findingsOf } from '../problems/findings-of.ts';
import { runCheck } from '../problems/run-check.ts';
import type { Studio } from '../state/studio.ts';

/** What the preview shows is what ships, even if it is still an example. Edits that are only proposed do not. */
export function shownForExport({ editor }: Studio): { project: Project; viewId: string } {
  const { shown, history } = editor.getState();
  return { project: shown.keep.length > 0 ? shown.project : history.present, viewId: shown.view.id };
}

/** The server is asked only once the page has found no error, and it stays inside the project. */
export async function findProblems(studio: Studio, project: Project): Promise<Finding[]> {
  const problems = findingsOf(project);
  return problems.some(isError) ? problems : [...problems, ...(await runCheck(studio, project, false))];
}

/** Saves an export. The project has then been handed out, so an example joins it and its tools keep their names. */
export async function downloadExport(studio: Studio, body: { format: ExportFormat }): Promise<void> {
  const { editor, projects } = studio;
  const { id } = projects.getState();
  if (editor.getState().shown.keep.length > 0) editor.getState().edit([]);

  const response = await request('/export', { body });
  const name =
    /filename="?([^";]+)/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'server.zip';
  saveFile(name, await response.blob());
  // Another project may have been opened while this one was zipped.
  if (projects.getState().id === id) fixNames(studio);
  toast.success(`Exported ${name}`);
}

/** Fixing the names is no edit, so a check that was current stays so. */
function fixNames({ editor, output }: Studio): void {
  const { checked } = output.getState();
  const isCurrent = checked?.project === editor.getState().shown.project;
  editor.getState().fixNames();
  if (checked && isCurrent)
    output.setState({ checked: { ...checked, project: editor.getState().shown.project } });
}
