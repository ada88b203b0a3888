import type { Finding } from '#shared/check/finding.ts';
import type { Project } from '#shared/project/schema.ts';
import type { Studio } from '../state/studio.ts';

/** Whether a finding is about something that the project still has. */
export function canReveal({ views, tools, connections }: Project, finding: Finding): boolean {
  const { viewId, toolId, connectionId, subject } = finding;
  return (
    subject === 'theme' ||
    views.some(({ id }) => id === viewId) ||
    tools.some(({ id }) => id === toolId) ||
    connections.some(({ id }) => id === connectionId)
  );
}

/** Opens the view of a finding in its builder. Gives false if it has none. */
function openView({ editor, workbench }: Studio, { viewId }: Finding): boolean {
  const { project, view: shown } = editor.getState().shown;
  const view = project.views.find(({ id }) => id === viewId);
  if (view && workbench.getState().toolId) workbench.getState().turnTo();
  // A sketch would be lost by leaving its tab.
  if (view && view !== shown) editor.getState().focus({ tab: view.kind, viewId, prompted: undefined });
  return view !== undefined;
}

/** Goes to where a finding is mended: its node, its tool, its server, that server's view or the theme. */
export function reveal(studio: Studio, finding: Finding): void {
  const { canvas, editor, workbench, output } = studio;
  const { nodeId, toolId, connectionId, subject } = finding;

  if (openView(studio, finding)) {
    canvas.getState().setEditing(true);
    canvas.setState({ selected: nodeId ?? editor.getState().shown.view.root.id });
    return;
  }
  // Another server's view is mended in that server, so the most that can be done is to show it.
  if (toolId && subject?.startsWith('view ')) {
    canvas.getState().setEditing(false);
    if (workbench.getState().toolId !== toolId) workbench.getState().turnTo(toolId);
    else if (!connectionId) output.getState().show('messages');
    return;
  }
  canvas.getState().openPanel(toolId ? 'Tools' : connectionId ? 'Sources' : 'Theme');
  canvas.setState({ wantedTool: toolId });
  // On a phone the panel is far above the drawer.
  scrollTo({ top: 0 });
}
