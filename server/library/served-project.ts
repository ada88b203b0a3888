import type { Project, Tool } from '#shared/project/schema.ts';
import { calledTools, documentOf } from '#shared/starters/view-tools.ts';
import { serverName } from '#shared/text/names.ts';
import type { ProjectOptions } from './public-types.ts';

/**
 * A project as it is served beside other things. Most projects have a view with the id `form-view`,
 * so ids, which are a part of each view's URI, start with the project's name here.
 */
export function servedProject(project: Project, { standard, tools: chosen }: ProjectOptions): Project {
  const ownId = (id: string) => `${serverName(project.name)}-${id}`;
  const isLeftOut = ({ name, hidden }: Tool) => !hidden && chosen !== undefined && !chosen.includes(name);
  checkViewsWork(project, isLeftOut);

  return {
    ...project,
    standard: standard ?? project.standard,
    views: project.views.map((view) => ({ ...view, id: ownId(view.id) })),
    // Those left out go last, since a view refreshes through the first tool that opens it.
    tools: [
      ...project.tools.filter((tool) => !isLeftOut(tool)),
      ...project.tools.filter(isLeftOut).map((tool) => ({ ...tool, hidden: true })),
    ].map((tool) => ({ ...tool, view: tool.view && ownId(tool.view) })),
  };
}

/** A view whose tools are left out would have buttons that only fail. */
function checkViewsWork(project: Project, isLeftOut: (tool: Tool) => boolean): void {
  const leftOut = project.tools.filter(isLeftOut).map(({ name }) => name);

  for (const tool of project.tools) {
    const view = project.views.find(({ id }) => id === tool.view);
    if (!view || tool.hidden || isLeftOut(tool)) continue;

    const called = [...calledTools(view.root), ...Object.values(documentOf(project, view).queryTools ?? {})];
    const missing = leftOut.filter((name) => called.includes(name));
    if (missing.length > 0)
      throw new Error(
        `tools: the view of ${tool.name} calls ${missing.join(', ')}, which the list must have too.`,
      );
  }
}
