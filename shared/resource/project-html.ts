import type { Project, View } from '../project/schema.ts';
import { documentOf } from '../starters/view-tools.ts';
import type { Packs } from './packs.ts';
import { viewHtml } from './view-html.ts';

/** The HTML of one of a project's views, for the project's kind of host. */
export function projectHtml(project: Project, view: View, packs: Packs): string {
  return viewHtml(documentOf(project, view), packs, project.standard);
}
