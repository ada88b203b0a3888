import type { Finding } from '#shared/check/finding.ts';
import { counted, headingOf, isError } from '#shared/check/report.ts';
import type { Project } from '#shared/project/schema.ts';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import { request, toApiError } from '../backend/request.ts';
import { findingsOf } from '../problems/findings-of.ts';
import { openView } from '../problems/reveal.ts';
import { runCheck } from '../problems/run-check.ts';
import type { Studio } from '../state/studio.ts';

/** Checks the project, and then saves it as a zipped server or opens its problems. */
export async function downloadExport(studio: Studio): Promise<void> {
  const { editor, projects, output } = studio;
  // What the preview shows is what ships, even if it is still an example.
  editor.getState().edit([]);
  const project = editor.getState().history.present;
  const { id } = projects.getState();

  try {
    const findings = await check(studio, project);
    const [first, ...others] = findings.filter(isError);
    if (first) {
      output.getState().show('problems');
      openView(studio, first);
      const description = `${headingOf(first)}: ${first.message}`;
      toast.error(`Not exported: mend ${counted(others.length + 1, 'error')} first`, { description });
      return;
    }

    const response = await request('/export', { body: { ...project, fixedNames: true } });
    const name =
      /filename="?([^";]+)/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'server.zip';
    saveFile(name, await response.blob());
    // Another project may have been opened while this one was zipped.
    if (projects.getState().id === id) fixNames(studio);

    const warned = findings.length > 0 && `, with ${counted(findings.length, 'warning')}`;
    toast.success(`Exported ${name}${warned || ''}`, {
      description: 'Unzip it and run: node server.js --stdio',
      action: warned ? { label: 'Show', onClick: () => output.getState().show('problems') } : undefined,
    });
  } catch (thrown) {
    const { message, hint } = toApiError(thrown);
    toast.error(message, { description: hint });
  }
}

/** The server is asked only once the page has found no error, and it stays inside the project. */
async function check(studio: Studio, project: Project): Promise<Finding[]> {
  const problems = findingsOf(project);
  studio.output.setState({ problems });
  return problems.some(isError) ? problems : [...problems, ...(await runCheck(studio, project, false))];
}

/** Fixing the names is no edit, so a check that was current stays so. */
function fixNames({ editor, output }: Studio): void {
  const { checked } = output.getState();
  const isCurrent = checked?.project === editor.getState().shown.project;
  editor.getState().fixNames();
  if (checked && isCurrent)
    output.setState({ checked: { ...checked, project: editor.getState().shown.project } });
}
