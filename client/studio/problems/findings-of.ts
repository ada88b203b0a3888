import type { Finding } from '#shared/check/finding.ts';
import { checkProject, placeOfView, unfinished } from '#shared/check/project/check-project.ts';
import { tidy } from '#shared/check/report.ts';
import { foundAt } from '#shared/check/rules.ts';
import type { Project, View } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { cached } from '#shared/query/dictionary.ts';
import { chartBlocker } from '../builders/chart/chart-draft.ts';

/** What the document alone shows. A project never changes in place. */
export const documentFindings: (project: Project) => Finding[] = cached(checkProject);

/** All that the page can find in a project with no server. */
export function findingsOf(project: Project): Finding[] {
  return tidy([...project.views.flatMap(draftFindings), ...documentFindings(project)]);
}

/** Typed lists that do not pair up are known only here: the project holds their gaps. */
function draftFindings(view: View): Finding[] {
  return nodesOfType(view.root, 'Chart').flatMap((chart) => {
    const blocker = chartBlocker(chart);
    return blocker ? foundAt(placeOfView(view, chart.id), [unfinished(blocker)]) : [];
  });
}
