import { viewProblems } from '#shared/project/problems.ts';
import type { View } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import { request, toApiError } from '../backend/request.ts';
import { chartBlocker } from '../builders/chart/chart-draft.ts';
import type { Studio } from '../state/studio.ts';

/** Saves the project as a zipped server, or opens the view that is not ready to ship. */
export async function downloadExport({ editor, projects }: Studio): Promise<void> {
  // What the preview shows is what ships, even if it is still an example.
  editor.getState().edit([]);
  const project = editor.getState().history.present;
  const { id } = projects.getState();

  try {
    const blocker = project.views.flatMap(chartBlockers)[0];
    if (blocker) throw new Error(blocker);

    const response = await request('/export', { body: { ...project, fixedNames: true } });
    const name =
      /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'server.zip';
    saveFile(name, await response.blob());
    // Another project may have been opened while this one was zipped.
    if (projects.getState().id === id) editor.getState().fixNames();
    toast.success(`Exported ${name}`, { description: 'Unzip it and run: node server.js --stdio' });
  } catch (thrown) {
    // The builder shows the problem in place, so open the view that has it.
    const unfinished = project.views.find(
      (view) => viewProblems(view).length + chartBlockers(view).length > 0,
    );
    if (unfinished) editor.getState().focus({ tab: unfinished.kind, viewId: unfinished.id });

    const { message, hint } = toApiError(thrown);
    toast.error(message, { description: unfinished ? undefined : hint });
  }
}

/** Typed lists that do not pair up are known only here: the project holds their gaps. */
function chartBlockers({ root }: View): string[] {
  return nodesOfType(root, 'Chart').flatMap((chart) => chartBlocker(chart) ?? []);
}
