import { getAt, type Path, parsePath } from '#shared/bindings/path.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { messageOf } from '#shared/error-message.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project, View } from '#shared/project/schema.ts';
import { LISTS, PROJECT_ID } from '#shared/project/structure.ts';

/** What the JSON editor holds: the shown view, or the whole project. */
export type Extent = 'view' | 'project';

/** Something wrong, and where: at a path, at an offset, or at the last place that some text stands. */
export interface Mistake {
  message: string;
  path?: Path;
  offset?: number;
  near?: string;
}

/** The edits that make the project what the text says, or what stands in the way. */
export function readJsonText(
  text: string,
  extent: Extent,
  project: Project,
  view: View,
): { edits: Edit[] } | { mistakes: Mistake[] } {
  try {
    const value: unknown = JSON.parse(text);
    return { edits: extent === 'project' ? projectEdits(value) : viewEdits(value, project, view) };
  } catch (error) {
    if (!(error instanceof InputError)) {
      const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
      const message = messageOf(error).replace(
        /( in JSON)? at position.*|, (\.\.\.)?".*is not valid JSON/s,
        '',
      );
      return { mistakes: [{ message, offset: offset ? Number(offset) : undefined }] };
    }
    const inside = (path: Path = []) =>
      extent === 'view' ? (path[0] === 'views' ? path.slice(2) : []) : path;
    return {
      mistakes: error.issues.map(({ path, message }) => ({
        message,
        path: inside(parsePath(path)),
        near: /"[^"]+"/.exec(message)?.[0],
      })),
    };
  }
}

function projectEdits(value: unknown): Edit[] {
  const project = parseProject(value);
  // Tools come after views, so that they have the last word on their names.
  return (['name', 'fixedNames', 'theme', ...LISTS] as const).map((path) => ({
    op: 'set',
    id: PROJECT_ID,
    path,
    value: project[path],
  }));
}

function viewEdits(value: unknown, project: Project, view: View): Edit[] {
  const index = project.views.indexOf(view);
  if (getAt(value, ['id']) !== view.id) {
    throw new InputError([
      { path: `views[${index}].id`, message: `The id must stay '${view.id}', because tools refer to it` },
    ]);
  }

  const views: unknown[] = project.views;
  const next = parseProject({ ...project, views: views.with(index, value) }).views[index];
  // The title comes last: it may rename tools, and their callers in the new tree must follow.
  return (['root', 'kind', 'title'] as const).map((path) => ({
    op: 'set',
    id: view.id,
    path,
    value: next?.[path],
  }));
}
